/**
 * The marks by which plugins keep a post, or a part of it, from the public. There are hundreds of
 * such plugins, so a mark is known by the words in its name.
 */

/** Matches a name that has one of these words, which `_`, `-` or `/` set apart. */
function withWord(words: string): RegExp {
  return new RegExp(`(?:^|[_/-])(?:${words.replaceAll(' ', '|')})(?:$|[_/-])`, 'i');
}

const restrictingTag = withWord(
  'members?(?:only)? memberships? restrict\\w* private protect(?:ed)? paywall\\w* paid premium.content ^premium$ subscribers? patreon patrons? logged.?in \\w*locker locked ^hid(?:e|den)\\w* password access vip ^reply$ user.is eyesonly content.control mepr pmpro rcp swpm _*s2if wcm wpmem ihc wlm ppwp passster memberful um.show.content',
);
const restrictingKey = withWord(
  'restrict\\w* paywall\\w* members?.?only memberships? protected is.private is.paid paid.content premium.content (?:user|access|subscription|patreon|members?).(?:level|role)s? (?:newsletter|members?).access access.control wpmem.block mepr.rules? s2member.ccaps.req groups.read memberful.acl ihc.mb.who',
);
/** Names of a list of people, and of what a plugin shows in place of a post. */
const harmless = withWord('team staff error message excerpt feed public redirect');
/** Values that leave a post open to all. The longer ones are PHP's serialized arrays. */
const openValue =
  /^(?:|0|no|off|false|none|all|every(?:body|one)|public|default|inherit|a:0:\{\}|a:1:\{i:0;s:\d:"(?:all)?";\})$|_um_custom_access_settings";(?:[bi]:0|s:1:"0"|s:0:"")/i;

/** The end of a shortcode, the start of a block, or a line below which a post has to be paid for. */
const tags = /\[\/([\w-]+)\]|<!--\s+wp:([\w-]+\/[\w-]+)|(?:\[|<!--\s*)([\w-]*paywall[\w-]*)/gi;

/** The name of the first shortcode, block or custom field that keeps some of a post for members. */
export function findRestriction(
  html: string,
  fields: readonly [key: string, value: string][],
): string | undefined {
  for (const [, shortcode, block, line] of html.matchAll(tags)) {
    const name = shortcode ?? block ?? line ?? '';
    if (restrictingTag.test(name) && !harmless.test(name)) return shortcode ? `[${name}]` : name;
  }
  return fields.find(([key, value]) => restricts(key, value))?.[0];
}

function restricts(key: string, value: string): boolean {
  return restrictingKey.test(key) && !harmless.test(key) && !openValue.test(value.trim());
}

/** Whether WordPress or a plugin hid a block with these attributes, from all or from some. */
export function isHiddenBlock(attributes: Record<string, unknown>): boolean {
  const own = Object(attributes.metadata).blockVisibility;
  const screens = Object.values(Object(Object(own).viewport));
  if (own === false || screens.filter((isShown) => !isShown).length >= 3) return true;
  // The plugin Block Visibility leaves its attribute, with no rule in it, on blocks that show.
  const rules = JSON.stringify(attributes.blockVisibility ?? {});
  if (
    /"hideBlock":true|"controls":\{"|"visibilityByRole":"(?!public|all)|DateTime":"\d/.test(rules)
  )
    return true;
  if (Object(attributes.editorskit).loggedout === false) return true;
  if (Object(attributes.contentControls).enabled === true) return true;
  return Object.entries(attributes).some(([key, value]) => {
    const isSet = typeof value !== 'object' || Object.keys(value ?? {}).length > 0;
    return isSet && restricts(key.replace(/\B(?=[A-Z])/g, '_'), String(value));
  });
}

/** Whether a type of post holds a membership plugin's rules, which may cover posts with no mark. */
export function isMembershipType(type: string): boolean {
  return /member(?:press|ship)|restriction|^(?:pmpro|rcp|swpm|mepr|s2member)/.test(type);
}

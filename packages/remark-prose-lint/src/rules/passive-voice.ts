import { type BuiltInRule, phrases, report, search, words } from '../rule.js';

const irregular = words(`
  beaten begun bitten blown bought brought built caught chosen cut dealt done drawn driven dug eaten
  fed felt forbidden forgiven forgotten found given grown heard held hit hung kept known laid led
  left made meant overridden overwritten paid put read rebuilt rewritten run said seen sent set
  shaken shown sold sought spent split spoken stolen struck sung swept taken taught thought thrown
  told torn understood undone withdrawn withheld won worn woven written
`).join('|');

/** These name a state, or only look like participles. */
const states = words(`
  advanced aged ashamed based bored complicated concerned confused crowded dated dedicated delighted
  detailed disappointed embarrassed excited experienced hundred interested involved limited married
  naked outdated pleased prepared related sacred satisfied scared skilled sophisticated supposed
  surprised talented tired wicked worried
`).join('|');

const be = "(?:am|is|are|was|were|be|been|being|(?:is|are|was|were)n't)";
const adverbs = '(?: (?:not|never|also|then|often|always|already|still|now|\\w{2,20}ly)){0,2}';
const participle = `(?!(?:un\\w{2,20}ed|${states})\\b)(?:\\w{1,24}[a-df-z]ed|agreed|freed|guaranteed|${irregular})`;

const verb = `${be}${adverbs} ${participle}`;

// Nobody misses the actor of a possibility, a purpose, a manner or a description.
const possibility = '(?<=\\b(?:to|can|cannot|could|may|might|not) )be ';
const manner = '(?<=\\b(?:how|where) (?:\\w{1,20} ){1,3})(?:is|are) ';
const description = `${be}${adverbs} (?:(?:built|made|composed) (?:from|of|on|up|into)|(?:marked|known|defined) as|(?:meant|intended|designed) (?:to|for)|called an?|named|located|licensed|required|needed|allowed)\\b`;

const passive = phrases(`${verb}(?= by\\b)`, `(?!${possibility}|${manner}|${description})${verb}`);

export const passiveVoice: BuiltInRule = {
  name: 'passive-voice',
  weight: 2,
  check: ({ blocks }) =>
    report(
      search(blocks, [passive]),
      'Passive voice',
      'Name who or what acts, and put that first.',
    ),
  good: [
    'The text exists to be read, and can be found at once.',
    'This shows how the site is built.',
    'The slots are clearly marked as such, and the views are built from HTML.',
    'The build copies the file.',
    'The light is red, and I am tired. The fault is unexplained.',
    'The tool is well-designed, and it is indeed small.',
  ],
  bad: [
    ['It can be changed by an editor.', 'be changed'],
    ['The folder will be deleted.', 'be deleted'],
    ['The file is copied by the build.', 'is copied'],
    ['Mistakes were made.', 'were made'],
    ['The page has been quietly rewritten.', 'been quietly rewritten'],
  ],
};

import type { Nodes, Root } from 'mdast';

/** The syntax that a processor adds to CommonMark. */
export interface Syntax {
  gfm: boolean;
  singleTilde: boolean;
  math: boolean;
  singleDollar: boolean;
  /** The opening fence of each kind of frontmatter. */
  fences: string[];
}

/** The part of a processor's data that `remark-parse` reads. */
export interface Extensions {
  micromarkExtensions?: readonly object[];
  fromMarkdownExtensions?: readonly object[];
}

type Table = Record<string, unknown>;

const fenceOf: Record<string, string> = { yaml: '---', toml: '+++' };

// A user's plugins may be other copies than ours, so they are known by outline, not by identity.
const constructOutlines: Record<string, string> = {
  [[
    'attentionMarkers(126) document(gfmFootnoteDefinition) flow(table) insideSpan(strikethrough)',
    'text(emailAutolink gfmFootnoteCall gfmPotentialFootnoteCall protocolAutolink strikethrough',
    'tasklistCheck wwwAutolink)',
  ].join(' ')]: 'gfm',
  'flow(mathFlow) text(mathText)': 'math',
  'flow(45)': 'yaml',
  'flow(43)': 'toml',
  'flow(43 45)': 'toml yaml',
};

const handlerOutlines: Record<string, string> = {
  [[
    'canContainEols(delete) enter(gfmFootnoteCall gfmFootnoteCallString gfmFootnoteDefinition',
    'gfmFootnoteDefinitionLabelString literalAutolink literalAutolinkEmail literalAutolinkHttp',
    'literalAutolinkWww strikethrough table tableData tableHeader tableRow) exit(codeText',
    'gfmFootnoteCall gfmFootnoteCallString gfmFootnoteDefinition gfmFootnoteDefinitionLabelString',
    'literalAutolink literalAutolinkEmail literalAutolinkHttp literalAutolinkWww paragraph',
    'strikethrough table tableData tableHeader tableRow taskListCheckValueChecked',
    'taskListCheckValueUnchecked) transforms(0)',
  ].join(' ')]: 'gfm',
  [[
    'enter(mathFlow mathFlowFenceMeta mathText)',
    'exit(mathFlow mathFlowFence mathFlowFenceMeta mathFlowValue mathText mathTextData)',
  ].join(' ')]: 'math',
  'enter(yaml) exit(yaml yamlValue)': 'yaml',
  'enter(toml) exit(toml tomlValue)': 'toml',
  'enter(toml yaml) exit(toml tomlValue yaml yamlValue)': 'toml yaml',
};

/** The syntax that `extensions` add, or nothing if satteri has no match for some of it. */
export function recogniseSyntax(
  extensions: Extensions,
  parse: (document: string) => Root,
): Syntax | undefined {
  const constructs = identify(extensions.micromarkExtensions, constructOutlines, constructNames);
  const handlers = identify(extensions.fromMarkdownExtensions, handlerOutlines, handlerNames);
  if (!constructs || constructs.join() !== handlers?.join()) return undefined;

  // Options are hidden in closures: only what the parser does gives them away.
  const yields = (document: string, type: string): boolean => holds(parse(document), type);
  const fences: string[] = [];
  for (const type of constructs) {
    const fence = fenceOf[type];
    if (!fence) continue;
    const matter = `${fence}\n${fence}`;
    if (!yields(matter, type) || yields(`\n${matter}`, type)) return undefined;
    fences.push(fence);
  }
  const gfm = constructs.includes('gfm');
  const math = constructs.includes('math');
  return {
    gfm,
    singleTilde: gfm && yields('~a~', 'delete'),
    math,
    singleDollar: math && yields('$a$', 'inlineMath'),
    fences,
  };
}

/** The sorted names of the extensions, if all are known. */
function identify(
  extensions: readonly object[] = [],
  outlines: Record<string, string>,
  namesOf: (table: Table) => string[],
): string[] | undefined {
  const names = extensions.map((extension) => outlines[outline(extension, namesOf)]);
  if (names.includes(undefined)) return undefined;
  return [...new Set(names.flatMap((name) => name?.split(' ') ?? []))].sort();
}

/** What an extension, or a list of them, hooks into, such as `flow(mathFlow) text(mathText)`. */
function outline(extension: object, namesOf: (table: Table) => string[]): string {
  const hooks = new Map<string, string[]>();
  for (const [hook, table] of [extension].flat().flatMap((part) => Object.entries(part))) {
    hooks.set(hook, [...(hooks.get(hook) ?? []), ...namesOf(table ?? {})]);
  }
  return [...hooks]
    .map(([hook, names]) => `${hook}(${names.sort().join(' ')})`)
    .sort()
    .join(' ');
}

/** A construct without a name goes by the code of the character that starts it. */
function constructNames(table: Table): string[] {
  const names = Object.entries(table).flatMap(([code, constructs]) =>
    [constructs].flat().map((construct) => {
      if (typeof construct !== 'object') return String(construct);
      return (construct as { name?: string } | null)?.name ?? code;
    }),
  );
  return [...new Set(names)];
}

function handlerNames(table: Table): string[] {
  return Object.entries(table).map(([key, value]) => (typeof value === 'string' ? value : key));
}

function holds(node: Nodes, type: string): boolean {
  return (
    node.type === type || ('children' in node && node.children.some((child) => holds(child, type)))
  );
}

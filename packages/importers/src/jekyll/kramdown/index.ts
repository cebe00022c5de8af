import { convertDefinitionLists } from '../../markdown/definition-lists.js';
import { aroundFormulas } from '../../markdown/formulas.js';
import { convertAttributeLists } from './attribute-lists.js';
import { convertHtmlBlocks } from './html-blocks.js';
import {
  convertAbbreviations,
  convertExtensions,
  convertLooseSyntax,
  convertMath,
  dropOverriddenDefinitions,
  indentListFences,
} from './syntax.js';
import { convertTables } from './tables.js';

export interface KramdownOptions {
  /** `parse_block_html`: Markdown is read within all HTML blocks. */
  markdownInHtml?: boolean;
  /** A script on the old pages typeset TeX. */
  math?: boolean;
  /** `#Title` is a heading, as it is in all of Jekyll's parsers but the default one. */
  tightHeadings?: boolean;
}

/** Rewrites what only kramdown reads, so that CommonMark reads it alike. All else stays as typed. */
export function fromKramdown(body: string, options: KramdownOptions = {}): string {
  const markdownInHtml =
    options.markdownInHtml || /\{::options\b.*parse_block_html="true/.test(body);
  const steps: ((text: string) => string)[] = [
    (text) => convertLooseSyntax(text, options.tightHeadings),
    dropOverriddenDefinitions,
    indentListFences,
    convertAttributeLists,
    convertTables,
    convertAbbreviations,
    convertDefinitionLists,
  ];
  const convertText = (typed: string): string => steps.reduce((text, step) => step(text), typed);
  const text = convertHtmlBlocks(convertExtensions(body), markdownInHtml);
  return options.math ? aroundFormulas(convertMath(text), convertText) : convertText(text);
}

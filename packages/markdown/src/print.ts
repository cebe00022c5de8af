import type { Root } from 'hast';
import rehypeStringify, { type Options } from 'rehype-stringify';
import type { Plugin } from 'unified';

/** Prints a body. */
export const rehypePrint: Plugin<[Options], Root, string> = rehypeStringify;

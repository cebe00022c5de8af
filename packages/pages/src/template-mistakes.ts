import { didYouMean, type Problem } from '@stampwork/problems';
import type { Element } from 'hast';

type Slip = Pick<Problem, 'severity' | 'message'>;

const loadings = ['lazy', 'responsive'];

/** What in an element of a template would otherwise do nothing, with no word of why. */
export function likelyMistakes(
  { tagName, properties }: Element,
  siteFields: readonly string[],
): Slip[] {
  const slips: Slip[] = [];
  const { dataImages, dataQuery, dataField, dataView } = properties;

  if (tagName === 'template') {
    for (const word of dataImages?.toString().match(/\S+/g) ?? []) {
      if (loadings.includes(word)) continue;
      slips.push({
        severity: 'error',
        message: `\`data-images\` cannot be \`${word}\`. ${didYouMean(word, loadings)}`,
      });
    }
    if (dataView !== undefined && dataQuery === undefined && dataField === undefined) {
      slips.push({
        severity: 'warning',
        message: 'This `data-view` has nothing to stamp. Add `data-query` or `data-field`.',
      });
    }
  } else if (dataQuery !== undefined && dataView !== undefined) {
    slips.push({
      severity: 'warning',
      message: `A \`<${tagName}>\` is not a slot. Put these attributes on a \`<template>\` inside it.`,
    });
  }

  for (const [key, value] of Object.entries(properties)) {
    if (!/^data(?:Field|Format)/.test(key)) continue;
    for (const [, name = ''] of String(value).matchAll(/(?:^|\{)site\.(\w+)/g)) {
      if (siteFields.some((one) => one.toLowerCase() === name.toLowerCase())) continue;
      slips.push({
        severity: 'warning',
        message: `\`site\` has no field \`${name}\`. ${didYouMean(name, siteFields)}`,
      });
    }
  }
  return slips;
}

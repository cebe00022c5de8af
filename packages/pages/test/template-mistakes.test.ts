import { expect, test } from 'vitest';
import { buildSite } from '../../core/test/site.js';

test.each([
  [
    '<div data-query="all-tags" data-view="link"></div>',
    'A `<div>` is not a slot. Put these attributes on a `<template>` inside it.',
  ],
  [
    '<template data-querry="all-tags" data-view="link"></template>',
    'This `data-view` has nothing to stamp. Add `data-query` or `data-field`.',
  ],
  ['<b data-field="site.autor"></b>', '`site` has no field `autor`. Did you mean `author`?'],
])('%s gets a warning', async (html, message) => {
  const site = await buildSite({ 'site/templates/home.html': html });
  expect(site.messages).toEqual([`site/templates/home.html:1:1: warning: ${message}`]);
});

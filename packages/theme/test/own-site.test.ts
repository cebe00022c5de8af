import { expect, test } from 'vitest';
import { buildSite } from '../../core/test/site.js';
import { ownSite } from './sites.js';

test("the repository's site passes a strict build, with the same bytes from both parsers", async () => {
  const auto = await buildSite(ownSite(), { strict: true, parser: 'auto' });
  const remark = await buildSite(ownSite(), { strict: true, parser: 'remark' });
  expect([...auto.messages, ...remark.messages]).toEqual([]);
  expect(auto.articles).toBe(8);
  expect(auto.files()).toEqual(remark.files());
});

test('its draft passes too, and shows only when asked for', async () => {
  const site = await buildSite(ownSite(), { strict: true, drafts: true });
  expect(site.messages).toEqual([]);
  expect(site.page('/').texts('.summary-title')[0]).toBe('Same input, same bytes');

  const published = await site.rebuild({}, {});
  expect(Object.values(published.files()).join()).not.toContain('same-input');
});

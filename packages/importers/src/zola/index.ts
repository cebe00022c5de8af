import type { SourceReader } from '../plan.js';

export const zola: SourceReader = {
  detect: (source) =>
    source.isFile('zola.toml') ||
    (source.isFile('config.toml') && /^\s*base_url\s*=/m.test(source.text('config.toml'))),
  read: async (source, options) => (await import('./read.js')).readZola(source, options),
};

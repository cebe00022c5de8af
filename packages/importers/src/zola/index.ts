import type { Reader } from '../model.js';

export const zola: Reader = {
  detect: (source) =>
    source.isFile('zola.toml') ||
    (source.isFile('config.toml') && /^\s*base_url\s*=/m.test(source.text('config.toml'))),
  read: async (source, options) => (await import('./read.js')).readZola(source, options),
};

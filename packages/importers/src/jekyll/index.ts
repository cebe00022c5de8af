import type { SourceReader } from '../plan.js';

const signs = ['_config.yml', '_config.yaml', '_config.toml', '_posts', '_layouts'];

export const jekyll: SourceReader = {
  detect: (source) => source.names().some((name) => signs.includes(name)),
  read: async (source, options) => (await import('./read.js')).readJekyll(source, options),
};

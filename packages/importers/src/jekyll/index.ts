import type { Reader } from '../model.js';

const signs = ['_config.yml', '_config.yaml', '_config.toml', '_posts', '_layouts'];

export const jekyll: Reader = {
  detect: (source) => source.names().some((name) => signs.includes(name)),
  read: async (source, options) => (await import('./read.js')).readJekyll(source, options),
};

import type { Reader } from '../model.js';

const settingsFile = /^(?:hugo|config)\.(?:toml|ya?ml|json)$/;

export const hugo: Reader = {
  detect(source) {
    const names = source.names();
    const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
    return (
      has(/^hugo\.(?:toml|ya?ml|json)$/) ||
      source.isFolder('config/_default') ||
      (has(settingsFile) && has(/^(?:archetypes|content|layouts|themes)$/))
    );
  },
  read: async (source, options) => (await import('./read.js')).readHugo(source, options),
};

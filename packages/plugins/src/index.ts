export { findPluginFiles, type PluginFiles, pluginsFile } from './plugin-files.js';
export { loadPlugins } from './plugins.js';

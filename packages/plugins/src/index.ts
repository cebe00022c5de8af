export { declaredDependencies, namedDependencies, stringsInOptions } from './dependencies.js';
export { importSiteModule } from './import-fresh.js';
export { loadPlugins } from './load-plugins.js';
export { eachUnplaced, placeMessages } from './messages.js';
export { createPagePlugins, type Page, type PageResult } from './page-plugins.js';
export {
  findPluginFiles,
  type PluginFiles,
  pluginsFile,
  pluginsFileNames,
  scanModule,
} from './plugin-files.js';
export type { LoadedPlugins, Output, OutputPage, Plugins } from './types.js';

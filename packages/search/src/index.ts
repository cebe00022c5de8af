export { searchFolder, searchRoutes } from './search.js';

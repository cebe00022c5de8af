export { wikiFallback } from './remark/wiki-links.js';

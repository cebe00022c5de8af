export { rehypeHideMath, rehypeRestoreMath } from './math/hide.js';

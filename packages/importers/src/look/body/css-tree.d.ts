// The parser alone needs none of the data files that the whole library reads, and has no types of its own.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}

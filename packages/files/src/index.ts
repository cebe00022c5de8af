export { replaceFile, writeAtomic } from './atomic.js';
export {
  createDateReader,
  type DateReader,
  formatLayout,
  isLayout,
  type ParsedDate,
} from './dates.js';
export { encodeText, encodingOf, windows1252 } from './encodings.js';
export {
  type DataDocument,
  type Field,
  givenTwice,
  type Json,
  maxDepth,
  megabyte,
  toField,
  tooDeep,
  type Value,
} from './field.js';
export { hash } from './hash.js';
export {
  addPackage,
  defaultTheme,
  findPackage,
  installedVersions,
  version,
  workerFile,
} from './installation.js';
export { type JsonFile, readJson, readJsonDocument, readJsonValue } from './json.js';
export { entryAt, identityOf, isInside, isLitter, nameFrom, realPath, walk } from './paths.js';
export { jsonSchemaOf } from './schema-messages.js';
export { readSimpleYaml, readSimpleYamlList } from './simple-yaml.js';
export { attempt, fail, hasCode, retryWhileHeld } from './system-errors.js';
export { decodeText, placeAt, readText, type SiteFile } from './text.js';
export { readToml } from './toml.js';
export { readYaml, readYamlDocument } from './yaml.js';

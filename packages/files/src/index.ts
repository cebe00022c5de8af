export { replaceFile, writeAtomic } from './atomic.js';
export { formatLayout, isLayout } from './date-layout.js';
export { createDateReader, type DateReader, type ParsedDate } from './dates.js';
export { entryAt, identityOf, realPath } from './directory-entries.js';
export { encodeText, encodingOf, windows1252 } from './encodings.js';
export {
  type DataDocument,
  type Field,
  givenTwice,
  type Json,
  maxDepth,
  megabyte,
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
export { toField } from './plain-data.js';
export { jsonSchemaOf } from './schema-messages.js';
export { readSimpleYaml, readSimpleYamlList } from './simple-yaml.js';
export { attempt, fail, hasCode, retryWhileHeld } from './system-errors.js';
export { decodeText, placeAt, readText, type SiteFile } from './text.js';
export { readToml } from './toml.js';
export { isInside, isLitter, nameFrom, walk } from './walk.js';
export { readYaml, readYamlDocument } from './yaml.js';

export { replaceFile, writeAtomic } from './atomic.js';
export { formatLayout, isLayout } from './date-layout.js';
export { createDateReader, type DateReader, type ParsedDate } from './dates.js';
export { entryAt, identityOf, realPath } from './directory-entries.js';
export { type Field, givenTwice, maxDepth, megabyte, tooDeep, type Value } from './field.js';
export { hash } from './hash.js';
export {
  addPackage,
  defaultTheme,
  findPackage,
  installedVersions,
  version,
  workerFile,
} from './installation.js';
export { type JsonFile, readJson, readJsonValue } from './json.js';
export { readJsonFields } from './json-fields.js';
export { jsonSchemaOf } from './schema-messages.js';
export { readSimpleYaml } from './simple-yaml.js';
export { attempt, fail, hasCode } from './system-errors.js';
export { decodeText, encodingOf, placeAt, readText, type SiteFile, windows1252 } from './text.js';
export { readToml } from './toml.js';
export { isInside, isLitter, nameFrom, walk } from './walk.js';
export { readYaml } from './yaml.js';

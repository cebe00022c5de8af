export { absoluteBodyOf, printBody } from './body.js';
export { type ContextOf, createFieldContexts, type FieldContext } from './context.js';
export { authorsOf, entryFieldNames, excerptOf, plainTitleOf } from './entry.js';
export { feedsOfPage, pageOfFeed, titleOfFeed } from './feeds.js';
export {
  enclosureOf,
  fieldLinksOf,
  missingImage,
  needFile,
  siteImageUrl,
  socialImageOf,
  thumbnailOf,
  urlOfFileField,
} from './files.js';
export { termsToDefine } from './glossary.js';
export { listFieldNames, pagingFields } from './list.js';
export { commonFields, plainFields } from './plain.js';
export { entryOfItem, readField } from './read-field.js';
export { siteFields } from './site.js';
export { translateElement } from './wording.js';

import { jsonSchemaOf } from '@stampwork/files';
import { queriesSchema } from './query-schema.js';
import { siteSchema } from './site-schema.js';

/** For editors. Each is written to `dist/NAME.schema.json` when Stampwork is bundled. */
export const schemas: Record<string, object> = {
  // `menu` is a key only for the sake of its error, so an editor should not offer it.
  site: jsonSchemaOf(siteSchema.omit({ menu: true })),
  queries: jsonSchemaOf(queriesSchema),
};

import { jsonSchemaOf } from '@stampwork/files';
import { queriesSchema } from './query-schema.js';
import { siteSchema } from './site-schema.js';

/** For editors. Each is written to `dist/NAME.schema.json` when Stampwork is bundled. */
export const schemas: Record<string, object> = {
  site: jsonSchemaOf(siteSchema),
  queries: jsonSchemaOf(queriesSchema),
};

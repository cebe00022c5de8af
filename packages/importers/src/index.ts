export type { OldUrl, PlannedFile, ReadOptions, SitePlan, SourceReader } from './plan.js';

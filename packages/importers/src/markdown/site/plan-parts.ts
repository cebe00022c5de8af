import type { OldUrl, PlannedFile, SitePlan } from '../../plan.js';
import { merge } from './values.js';

/** A part of a plan. */
export type PlanPart = Partial<SitePlan>;

/** Joins parts. Where two plan a file at one path, the earlier wins. */
export function joinParts(parts: readonly PlanPart[]): SitePlan {
  const files = new Map<string, PlannedFile>();
  for (const file of parts.flatMap((part) => part.files ?? [])) {
    if (!files.has(file.path)) files.set(file.path, file);
  }
  return {
    settings: parts.reduce((all, part) => merge(all, part.settings ?? {}), {}),
    files: [...files.values()],
    urls: parts.flatMap((part): OldUrl[] => part.urls ?? []),
    notes: parts.flatMap((part) => part.notes ?? []),
  };
}

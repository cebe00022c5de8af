import type { Settings } from '@stampwork/settings';
import type { Plan, Route } from '../plan.js';
import type { LinkedFiles } from './linked-files.js';

/** The routes of a plan that become files. */
export function publishedRoutes(
  plan: Plan,
  { redirects }: Settings,
  { withheld }: LinkedFiles,
): Route[] {
  const hasAliasPages = redirects.includes('html');
  return plan.routes.filter((route) => {
    if (route.type === 'copy') return !withheld.has(route.source.file);
    return route.type !== 'alias' || !route.entry || hasAliasPages;
  });
}

import { isEntry, type List, placeOfField } from '@stampwork/content';
import type { Place } from '@stampwork/problems';
import type { Route } from './plan.js';

/** What to call a route in a message, and where the author can change it. */
export function describeRoute(route: Route): Place & { name: string } {
  const ofFile = (file: string): Place & { name: string } => ({ file, name: `\`${file}\`` });
  if (route.type === 'copy') return ofFile(route.source.file);
  if (route.type === 'alias' && route.entry) {
    return { ...placeOfField(route.entry, 'aliases'), name: `an alias in \`${route.entry.file}\`` };
  }
  if (route.type === 'template' && typeof route.template !== 'string') {
    return ofFile(route.template.file);
  }
  if (route.type === 'feed') return { name: 'a feed (see `routes` in `site.json`)' };
  if (route.type !== 'page') return { name: 'a file that Stampwork makes' };
  if (!isEntry(route.subject)) {
    return { name: `${describeList(route.subject)} (see \`routes\` in \`site.json\`)` };
  }
  return { ...ofFile(route.subject.file), ...placeOfField(route.subject, 'url', 'path', 'slug') };
}

function describeList({ kind, label, taxonomy }: List): string {
  if (label) return `the list of \`${label}\``;
  return kind === 'terms' ? `the list of ${taxonomy}` : `the ${kind} page`;
}

import { formatProblem, isError, type Problem } from '@stampwork/problems';
import type { Element, ElementContent, Properties } from 'hast';
import { toHtml } from 'hast-util-to-html';

export const eventsPath = '/.stampwork/events';

const maxShown = 100;

// The script that reloads a page. A hidden tab closes its connection, since a browser allows a host
// only six.
const client = `{
  const { revision } = document.currentScript.dataset;
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource('${eventsPath}');
    events.onmessage = ({ data }) => data === revision || location.reload();
  };
  document.addEventListener('visibilitychange', listen);
  listen();
}`;

const style = `#stampwork-problems {
  all: revert; position: fixed; inset: auto 0 0; z-index: 2147483647; max-height: 40vh; overflow: auto;
  padding: .6em 1em; border-top: 3px solid #e5b567; background: #1d1f21; color: #f2f2f2;
  font: 13px/1.5 ui-monospace, monospace; text-align: left; overflow-wrap: anywhere;
}
#stampwork-problems * { all: revert; }
#stampwork-problems[data-failed] { border-color: #ff6b6b; }
#stampwork-problems .error { color: #ffb3b3; }
@media print { #stampwork-problems { display: none; } }`;

function element(
  tagName: string,
  properties: Properties,
  ...children: (ElementContent | string)[]
): Element {
  const nodes = children.map((child) =>
    typeof child === 'string' ? { type: 'text' as const, value: child } : child,
  );
  return { type: 'element', tagName, properties, children: nodes };
}

/** Adds to a page the script that reloads it, and a panel with its problems. */
export function withOverlay(html: string, problems: readonly Problem[], revision: string): string {
  const added = [element('script', { dataRevision: revision }, client)];
  if (problems.length > 0) added.push(element('style', {}, style), panel(problems));
  const end = html.lastIndexOf('</body>');
  const at = end === -1 ? html.length : end;
  return html.slice(0, at) + toHtml(added) + html.slice(at);
}

function panel(problems: readonly Problem[]): Element {
  const errors = problems.filter(isError);
  const items = [...errors, ...problems.filter((problem) => !isError(problem))]
    .slice(0, maxShown)
    .map((problem) => element('li', { className: [problem.severity] }, formatProblem(problem)));
  const title =
    errors.length > 0 ? `Errors: ${errors.length}` : `Notes on this page: ${problems.length}`;
  return element(
    'details',
    { id: 'stampwork-problems', open: true, lang: 'en', dir: 'ltr', dataFailed: errors.length > 0 },
    element('summary', {}, title),
    element('ul', {}, ...items),
  );
}

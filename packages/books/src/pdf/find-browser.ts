import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { attempt } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';

const browsers = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
  'msedge',
];

const examples: Record<string, string> = {
  darwin: '"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"',
  win32: String.raw`"C:\Program Files\Google\Chrome\Application\chrome.exe"`,
};

/** The path of the browser that is named, by a path or a command, or of any on the `PATH`. `purpose` is what needs it. */
export function findBrowser(named: string | undefined, purpose = 'A PDF'): string {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const extension = process.platform === 'win32' ? '.exe' : '';
  const onPath = (name: string): string[] => folders.map((one) => join(one, name + extension));
  const found = (named ? [resolve(named), ...onPath(named)] : browsers.flatMap(onPath)).find(
    isProgram,
  );
  if (found) return found;
  const example = `\`--browser ${examples[process.platform] ?? '/opt/google/chrome/chrome'}\``;
  const otherWay = purpose === 'A PDF' ? ' An EPUB needs no browser.' : '';
  throw new ProblemError(
    named
      ? `\`${named}\` is not a program. Give the path of Chromium, Chrome or Edge, as in ${example}.`
      : `${purpose} needs Chromium, Chrome or Edge, and none is on the PATH. Install one, or name it, as in ${example}.${otherWay}`,
    { rule: 'no-browser' },
  );
}

function isProgram(path: string): boolean {
  return Boolean(
    attempt(() => {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    }),
  );
}

import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  checkout,
  copyCheckout,
  expectSoundTarball,
  projectWith,
  run,
  runTyped,
  sharedFolder,
} from './project.js';

const clone = sharedFolder();
beforeAll(() => void copyCheckout(clone));

const plugins = fs
  .readdirSync(path.join(checkout, 'packages'))
  .filter((name) => /^re(?:mark|hype)-/.test(name));

test.each(plugins)('%s installs and runs as its README says', async (name) => {
  const readme = fs.readFileSync(path.join(checkout, 'packages', name, 'README.md'), 'utf8');
  const [, commands] = /## Install\n.*?^```sh\n(.*?)^```$/ms.exec(readme);
  const [, , code, , printed] = /## Use\n.*?^(`{3,})js\n(.*?)^\1$.*?^(`{3,})\w*\n(.*?)^\3$/ms.exec(
    readme,
  );
  const others = [...code.matchAll(/ from '([^@][^']*)'/g)].map(([, other]) => other);
  const root = projectWith(...others);

  run(root, 'sh', '-ec', commands.replaceAll('STAMPWORK', clone).replaceAll('PROJECT', root));

  await expectSoundTarball(path.join(root, /\S+\.tgz/.exec(commands)[0]));
  expect(runTyped(root, code).trim()).toBe(printed.trim());
});

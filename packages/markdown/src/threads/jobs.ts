import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toMarkdown } from '@stampwork/content';
import { decodeText, hash } from '@stampwork/files';
import { loadPlugins, type PluginFiles } from '@stampwork/plugins';
import { toProblem } from '@stampwork/problems';
import type { BodySettings, StoredBody, Tally } from '../types.js';

/** All that a thread needs to render bodies. */
export interface Setup {
  /** By language code. */
  settings: Record<string, BodySettings>;
  plugins: PluginFiles | undefined;
  profile: boolean;
}

export interface Job {
  file: string;
  url: string;
  language: string;
  /** Without it, the thread reads the file for itself. */
  text?: string;
}

export interface Done {
  /** Of what was rendered, which is not what was indexed if the file has been saved since. */
  hash: string;
  body: StoredBody;
}

export interface Tallies {
  parsers: Tally[];
  timings: Tally[];
}

export interface Runner {
  run(jobs: readonly Job[]): Promise<Done[]>;
  tallies(): Tallies;
}

export async function createRunner({ settings, plugins, profile }: Setup): Promise<Runner> {
  const [{ createRenderer }, lists] = await Promise.all([
    import('@stampwork/markdown'),
    loadPlugins(plugins),
  ]);
  const renderers = Object.entries(settings).map(([language, own]) => ({
    language,
    root: own.root,
    renderer: createRenderer(own, lists, profile),
  }));
  const encoder = new TextEncoder();

  async function render({ file, url, language, text }: Job): Promise<Done> {
    const { root, renderer } = renderers.find(
      (one) => one.language === language,
    ) as (typeof renderers)[number];
    try {
      const bytes = text ?? readFileSync(join(root, file));
      // The index has reported what there is to say of the encoding.
      const markdown = typeof bytes === 'string' ? bytes : toMarkdown(decodeText(bytes, file, []));
      const body = await renderer.render({ file, url, text: markdown });
      return { hash: hash(bytes), body: { ...body, html: encoder.encode(body.html) } };
    } catch (error) {
      const body = await renderer.render({ file, url, text: '' });
      return {
        hash: '',
        body: { ...body, html: new Uint8Array(), problems: [toProblem(error, file)] },
      };
    }
  }

  return {
    async run(jobs) {
      const done: Done[] = [];
      for (const job of jobs) done.push(await render(job));
      return done;
    },
    tallies: () => ({
      parsers: renderers.map(({ renderer }) => renderer.parsers),
      timings: renderers.map(({ renderer }) => renderer.timings),
    }),
  };
}

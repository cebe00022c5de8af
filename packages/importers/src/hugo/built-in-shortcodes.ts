import { toMarkdown } from 'mdast-util-to-markdown';
import { textOf } from '../markdown/site/values.js';
import { block, type Context, type Input, inline, type Replacement } from '../shortcodes/call.js';
import { destination, figure, hasMarks, playerHtml } from '../shortcodes/fallback.js';
import { pathIn, toText } from '../templates/values.js';
import { fenceMeta } from './goldmark.js';
import type { HugoPage } from './pages.js';
import type { References } from './references.js';

interface Surroundings {
  page: HugoPage;
  references: References;
  context: Context;
}

type BuiltIn = (input: Input, surroundings: Surroundings) => Replacement | undefined;

const id = '{{ or (.Get "id") (.Get 0) }}';
const player = (src: string, title: string): string =>
  playerHtml(src, `{{ or (.Get "title") "${title}" }}`);

/** The built-in shortcodes that need HTML. They become snippets as a site's own do. */
export const builtInTemplates = new Map(
  Object.entries({
    youtube: player(
      `https://www.youtube-nocookie.com/embed/${id}{{ with .Get "start" }}?start={{ . }}{{ end }}`,
      'YouTube video',
    ),
    vimeo: player(`https://player.vimeo.com/video/${id}`, 'Vimeo video'),
    gist: '<script src="https://gist.github.com/{{ .Get 0 }}/{{ .Get 1 }}.js{{ with .Get 2 }}?file={{ . }}{{ end }}"></script>',
    details: `<details{{ if .Get "open" }} open{{ end }}>
<summary>{{ or (.Get "summary") "Details" | markdownify }}</summary>
{{ .Inner | markdownify }}
</details>`,
    comment: '',
    figure: `<figure class="article-figure{{ with .Get "class" }} {{ . }}{{ end }}">
{{ with .Get "link" }}<a href="{{ . }}">{{ end -}}
<img src="{{ .Get "src" }}" alt="{{ .Get "alt" }}"
{{- with .Get "width" }} width="{{ . }}"{{ end }}{{ with .Get "height" }} height="{{ . }}"{{ end }}>
{{- if .Get "link" }}</a>{{ end }}
{{ if or (.Get "title") (.Get "caption") (.Get "attr") }}<figcaption>
{{ with .Get "title" }}<strong>{{ . }}</strong>{{ end }}
{{ with .Get "caption" }}<span>{{ markdownify . }}</span>{{ end }}
{{ if .Get "attrlink" }}<a href="{{ .Get "attrlink" }}">{{ markdownify (.Get "attr") }}</a>
{{- else }}{{ with .Get "attr" }}<small>{{ markdownify . }}</small>{{ end }}{{ end }}
</figcaption>{{ end }}
</figure>`,
  }),
);

const reference: BuiltIn = ({ args }, { page, references, context }) => {
  const resolve = context === 'url' ? references.linkTo : references.urlOf;
  return inline(resolve(toText(args.path ?? args[1]), page, textOf(args.lang)));
};

const post: BuiltIn = ({ args }) =>
  link(
    `https://x.com/${args.user ?? (args[2] ? args[1] : 'i')}/status/${args.id ?? args[2] ?? args[1]}`,
  );

const photo: BuiltIn = ({ args }) => link(`https://www.instagram.com/p/${args.id ?? args[1]}/`);

/** The built-in shortcodes that Markdown has a form for. */
export const builtIns = new Map<string, BuiltIn>(
  Object.entries({
    ref: reference,
    relref: reference,
    param: ({ args }, { page }) =>
      inline(
        textOf(pathIn(page.fields, args[1]) ?? pathIn(page.owner.values.params, args[1])) ?? '',
      ),
    highlight({ args, inner = '' }) {
      const options = textOf(args[2] ?? args.options) ?? '';
      const value = inner.replace(/^[ \t]*\n|\s+$/g, '');
      if (/hl_inline=true/i.test(options))
        return inline(toMarkdown({ type: 'inlineCode', value }).trim());
      const lang = textOf(args[1] ?? args.lang) ?? 'text';
      return block(toMarkdown({ type: 'code', lang, meta: fenceMeta(options), value }).trim());
    },
    figure({ args }) {
      const { src, alt, link: target, title, caption, ...others } = args;
      const isPlain = !(title && caption) && !hasMarks(toText(title ?? caption));
      if (!isPlain || Object.keys(others).some((key) => !/^(?:loading|target|rel)$/.test(key)))
        return undefined;
      const words = textOf(title) ?? textOf(caption);
      return block(
        figure({
          src: toText(src),
          alt: textOf(alt ?? caption),
          link: textOf(target),
          caption: words,
        }),
      );
    },
    qr: ({ args, inner }) => inline(toText(args.text ?? inner).trim()),
    x: post,
    tweet: post,
    twitter: post,
    x_simple: post,
    twitter_simple: post,
    instagram: photo,
    instagram_simple: photo,
  } satisfies Record<string, BuiltIn>),
);

function link(url: string): Replacement {
  return block(`<${destination(url)}>`);
}

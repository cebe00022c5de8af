import { imported } from './imported.js';

const data = (text) => `<![CDATA[${text}]]>`;

/** An item of a WordPress export. Other keys become elements of the `wp` namespace. */
export function item(slug, body = 'Text.', options = {}) {
  const {
    title = slug,
    link = `https://blog.example/2020/03/${slug}/`,
    author = 'editor',
    meta = [],
    extra = '',
    ...others
  } = options as Record<string, never>;
  const fields = {
    post_name: slug,
    post_type: 'post',
    status: 'publish',
    post_date: '2020-03-04 10:00:00',
    post_date_gmt: '2020-03-04 09:00:00',
    ...others,
  };
  return `<item><title>${data(title)}</title><link>${link}</link><dc:creator>${author}</dc:creator>
<content:encoded>${data(body)}</content:encoded>
${elements(fields)}
${meta.map(([key, value]) => `<wp:postmeta>${elements({ meta_key: key, meta_value: value })}</wp:postmeta>`).join('')}
${extra}</item>\n`;
}

export function elements(fields) {
  return Object.entries(fields)
    .map(([name, value]) => `<wp:${name}>${data(value)}</wp:${name}>`)
    .join('');
}

export function wordpressExport(items, address = 'https://blog.example') {
  return `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"><channel>
<title>Tea &amp; Cake</title><link>${address}</link><language>en-GB</language>
<wp:base_blog_url>${address}</wp:base_blog_url>
${items.join('')}</channel></rss>\n`;
}

export function importWordPress(items, options = {}) {
  return imported({ 'blog.xml': wordpressExport(items) }, { source: 'blog.xml', ...options });
}

/** The files of a Substack export. A post is its row's cells, and its `html`. */
export function substackExport(posts) {
  const defaults = {
    post_id: '',
    post_date: '2023-05-06T07:08:09.123Z',
    is_published: 'true',
    type: 'newsletter',
    audience: 'everyone',
    title: 'Title',
    subtitle: '',
    podcast_url: '',
  };
  const columns = Object.keys(defaults);
  const rows = posts.map((post) => columns.map((key) => `"${post[key] ?? defaults[key]}"`));
  return {
    'posts.csv': [columns, ...rows].join('\n'),
    ...Object.fromEntries(
      posts.map(({ post_id: id, html = '<p>Text.</p>' }) => [`posts/${id}.html`, html]),
    ),
  };
}

/** A Markdown file without its frontmatter. */
export function bodyOf(text) {
  return text.replace(/^---\n.*?\n---\n/s, '').trim();
}

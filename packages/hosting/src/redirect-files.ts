import { exactPattern, type Redirect, redirectRules } from './redirect-rules.js';

interface RedirectFile {
  name: string;
  /** `pages` are the paths of the live pages. */
  print(redirects: readonly Redirect[], pages: readonly string[]): string;
  /** Says what a host will ignore of the printed file, if anything. */
  check?(text: string): string | undefined;
}

/** The files that make a host answer old URLs with a 301, by their name in the settings. */
export const redirectFiles: Record<'_redirects' | 'htaccess' | 'nginx', RedirectFile> = {
  _redirects: { name: '_redirects', print: printRedirects, check: checkRedirects },
  htaccess: { name: '.htaccess', print: printHtaccess },
  nginx: { name: 'redirects.nginx.conf', print: printNginx },
};

// nginx reads a word into 4,096 bytes and Apache a line into 8,192. Past that, either one refuses
// the whole file, and the site goes down with it.
const longestWord = 4000;

const cloudflareLimits = { rules: 2000, lineLength: 1000 };

/**
 * For Cloudflare, Netlify and GitLab. Cloudflare serves `/about.html` at `/about` and redirects to
 * that, and applies a rule even where there is a page, so a rule for `/about` would loop.
 */
function printRedirects(redirects: readonly Redirect[], pages: readonly string[]): string {
  const served = pages.filter((path) => path.endsWith('.html')).map((path) => path.slice(0, -5));
  return redirectRules(redirects, served)
    .map(({ from, to }) => `${from} ${to} 301\n`)
    .join('');
}

function checkRedirects(text: string): string | undefined {
  const lines = text.split('\n').slice(0, -1);
  if (lines.length > cloudflareLimits.rules) {
    return `\`_redirects\` has ${lines.length} rules, and Cloudflare reads the first ${cloudflareLimits.rules}. The aliases come first, and then the same with or without a final slash. Keep \`html\` in \`redirects\` to answer the rest.`;
  }
  const long = lines.find(({ length }) => length > cloudflareLimits.lineLength);
  return (
    long &&
    `The rule for \`${long.slice(0, 40)}…\` is over the ${cloudflareLimits.lineLength} characters that Cloudflare reads. Keep \`html\` in \`redirects\` to answer it.`
  );
}

/** For Apache. `RedirectMatch` would be shorter, but it encodes its target a second time. */
function printHtaccess(redirects: readonly Redirect[]): string {
  const rules = printPatterns(
    redirects,
    // In a target, `%` and a digit would be a back-reference.
    (pattern, to) => `  RewriteCond %{REQUEST_URI} ${pattern}
  RewriteRule ^ ${to.replaceAll('%', '\\%')} [R=301,NE,L]
`,
  );
  return `# Redirects for Apache. They need mod_rewrite and "AllowOverride FileInfo".
<IfModule mod_rewrite.c>
  RewriteEngine On
${rules}</IfModule>
`;
}

/**
 * For nginx. The keys are patterns because nginx compares plain keys without regard to case, so `/Post/` to
 * `/post/` would loop, and because long or many plain keys need settings outside this file.
 */
function printNginx(redirects: readonly Redirect[]): string {
  const rules = printPatterns(redirects, (pattern, to) => `  "~${pattern}" "${to}";\n`);
  return `# Redirects for nginx. In the "http" block, add:
#
#   include /path/to/redirects.nginx.conf;
#
# In the site's "server" block, add:
#
#   if ($stampwork_redirect) { return 301 $stampwork_redirect$is_args$args; }
#
# Reload nginx whenever this file changes.
map $uri $stampwork_redirect {
  default "";
  # This file lists unlisted pages too, so it is not to be served.
  "~*/redirects\\.nginx\\.conf\\z" "/";
${rules}}
`;
}

function printPatterns(
  redirects: readonly Redirect[],
  print: (pattern: string, to: string) => string,
): string {
  const rules = redirectRules(redirects).map(({ from, to }) => {
    const pattern = exactPattern(from);
    return Math.max(pattern.length, to.length) > longestWord
      ? `  # Left out, as too long for the server to read: ${from.slice(0, 60)}...\n`
      : print(pattern, to);
  });
  return rules.join('');
}

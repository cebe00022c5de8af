import { exactPattern, type Redirect, redirectRules } from './redirect-rules.js';

interface RedirectFile {
  name: string;
  print(redirects: readonly Redirect[]): string;
}

/** The files that make a host answer old URLs with a 301, by their name in the settings. */
export const redirectFiles: Record<'_redirects' | 'htaccess' | 'nginx', RedirectFile> = {
  _redirects: { name: '_redirects', print: printRedirects },
  htaccess: { name: '.htaccess', print: printHtaccess },
  nginx: { name: 'redirects.nginx.conf', print: printNginx },
};

// nginx reads a word into 4,096 bytes and Apache a line into 8,192. Past that, either one refuses
// the whole file, and the site goes down with it.
const longestWord = 4000;

function printRedirects(redirects: readonly Redirect[]): string {
  return redirectRules(redirects)
    .map(({ from, to }) => `${from} ${to} 301\n`)
    .join('');
}

/** `RedirectMatch` would be shorter, but it encodes its target a second time. */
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
 * The keys are patterns because nginx compares plain keys without regard to case, so `/Post/` to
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

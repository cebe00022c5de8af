/** From the top of the repository, which is the only place where GitHub looks. */
export const workflowFile = '.github/workflows/pages.yml';

/**
 * A workflow that deploys the site in `folder` to GitHub Pages. It runs the installed copy of
 * Stampwork by its path, since `npx` would ask the registry for a package of that name.
 */
export function workflow(folder: string): string {
  return `name: Pages

on: [push, workflow_dispatch]

permissions:
  contents: read
  pages: write
  id-token: write

env:
  # The site's folder, from the top of the repository.
  SITE: ${JSON.stringify(folder)}

jobs:
  deploy:
    if: github.event_name == 'schedule' || github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          lfs: true
          submodules: recursive
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci
        working-directory: \${{ env.SITE }}
      - id: pages
        uses: actions/configure-pages@v6
      - run: node_modules/.bin/stampwork build --strict --base-url "$BASE_URL"
        working-directory: \${{ env.SITE }}
        env:
          BASE_URL: \${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: \${{ env.SITE }}/build
          include-hidden-files: true
      - id: deployment
        uses: actions/deploy-pages@v5
`;
}

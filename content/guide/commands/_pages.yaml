- title: Preview
  weight: 1
  body: "`stampwork dev` serves the site with its drafts, and reloads a page when you save its file."
- title: Check
  weight: 2
  body: "`stampwork check` reports broken links and other faults, and writes nothing."
- title: Move
  weight: 3
  body: "`stampwork mv` renames a page, mends the links to it and keeps its old address as an alias."

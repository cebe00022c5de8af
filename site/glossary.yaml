frontmatter: The settings between two `---` lines at the top of a Markdown file.
query: A named piece of JSON that selects and orders articles. A {{Term|slot}} shows its results.
slot: A `<template>` element that names a {{Term|query}}, and gives way to one {{Term|view}} for each result.
view: A small HTML file that shows one result of a {{Term|query}}.
ledger: The file `site/urls.json`, which lists every address that the site has published.

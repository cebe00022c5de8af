# The links in the footer. A site's own `data/elsewhere.yaml` replaces this file:
# - { title: Code, url: "https://code.example/tea" }
[]

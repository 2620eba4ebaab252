site_name: Pantry
nav:
  - index.md
  - reference/pantry.md
  - reference/shelf.md
  - reference/tools.md
markdown_extensions:
  - admonition
  - attr_list
  - pymdownx.superfences
  - toc:
      permalink: true
plugins:
  - autorefs
  - mkdocstrings:
      handlers:
        python:
          paths: [src]

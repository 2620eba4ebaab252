site_name: Baker's manual

nav:
  - Overview: index.md
  - Recipes:
      - recipes/white-loaf.md

markdown_extensions:
  - admonition
  - pymdownx.superfences
  - pymdownx.tabbed:
      alternate_style: true

site_name: Kiln
plugins:
  - awesome-pages
  - exclude: {glob: [notes/*]}

site_name: Abacus

theme:
  name: material
  direction: rtl
  icon: {logo: material/abacus}
  palette: {primary: blue}

extra_css: [beads.css, "https://unpkg.com/katex@0/dist/katex.min.css"]
extra_javascript:
  - https://unpkg.com/katex@0/dist/katex.min.js
  - https://unpkg.com/katex@0/dist/contrib/auto-render.min.js
  - katex.js

markdown_extensions:
  - attr_list
  - pymdownx.arithmatex
  - pymdownx.superfences: {preserve_tabs: true}

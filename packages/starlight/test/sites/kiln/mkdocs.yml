site_name: Kiln
site_url: https://example.com/kiln/
repo_url: https://github.com/example/kiln
copyright: Copyright &copy; The <a href="https://example.com/">Kiln</a> authors

theme:
  name: material
  logo: img/logo.svg
  font: {text: Lora, code: Fira Code}
  palette:
    - {scheme: default, primary: amber, accent: pink}
    - {scheme: slate, primary: custom}
  features: [content.code.annotate, content.tabs.link]

extra:
  analytics: {provider: google, property: G-KILN}
  annotate: {json: [.s2]}
  social:
    - {icon: fontawesome/brands/mastodon, link: "https://example.com/@kiln", name: Kiln on Mastodon}

extra_css: [css/extra.css]
extra_javascript:
  - js/mathjax.js
  - https://polyfill.io/v3/polyfill.min.js
  - https://unpkg.com/mathjax@3/es5/tex-mml-chtml.js
  - js/extra.js

plugins:
  - search
  - glightbox: {auto_caption: true}

markdown_extensions:
  - admonition
  - attr_list
  - codehilite
  - md_in_html
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.details
  - pymdownx.inlinehilite
  - pymdownx.superfences: {preserve_tabs: true}
  - pymdownx.tabbed: {alternate_style: true}

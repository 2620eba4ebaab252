site_name: Tidepool
site_description: Thin out old backups.
site_url: https://example.com/tidepool/
repo_url: https://github.com/example/tidepool

theme:
  name: material

nav:
  - Home: index.md
  - Guide:
      - guide/README.md
      - guide/retention-rules.md
      - Under the hood: guide/internals.md
  - Cheat sheet: cheat-sheet.html

plugins:
  - search
  - redirects:
      redirect_maps:
        rules.md: guide/retention-rules.md

markdown_extensions:
  - abbr
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - toc:
      permalink: true
  - pymdownx.arithmatex:
      generic: true
  - pymdownx.details
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
      emoji_generator: !!python/name:material.extensions.emoji.to_svg
  - pymdownx.highlight
  - pymdownx.inlinehilite
  - pymdownx.keys
  - pymdownx.mark
  - pymdownx.snippets
  - pymdownx.superfences:
      custom_fences:
        - name: mermaid
          class: mermaid
          format: !!python/name:pymdownx.superfences.fence_code_format
  - pymdownx.tabbed:
      alternate_style: true
  - pymdownx.tasklist:
      custom_checkbox: true

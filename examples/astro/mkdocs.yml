site_name: Tidepool

nav:
  - retention-rules.md
  - command-line.md

markdown_extensions:
  - abbr
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - sane_lists
  - smarty
  - codehilite:
      guess_lang: false
  - toc:
      permalink: true
      slugify: !!python/name:markdown.extensions.toc.slugify
  - wikilinks

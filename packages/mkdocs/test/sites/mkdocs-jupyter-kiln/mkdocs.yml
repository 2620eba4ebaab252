site_name: Kiln
nav:
  - index.md
  - Overruled: firing.ipynb
  - blend.py
markdown_extensions:
  - toc:
      toc_depth: 2
plugins:
  - mkdocs-jupyter:
      include_source: true
      remove_tag_config:
        remove_input_tags: [quiet]

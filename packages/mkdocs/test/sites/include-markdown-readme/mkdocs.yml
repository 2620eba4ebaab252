site_name: Wheel
plugins: [include-markdown]
markdown_extensions:
  - mdx_truly_sane_lists
  - markdown_include.include

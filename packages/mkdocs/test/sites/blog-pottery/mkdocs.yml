site_name: Pottery
site_url: https://example.com/pottery/
markdown_extensions: [admonition, attr_list, footnotes]
plugins:
  - meta
  - blog:
      pagination_per_page: 2
      authors_profiles: true
  - tags
  - rss:
      match_path: blog/posts/.*
      date_from_meta: {as_creation: date, as_update: date}
      categories: [categories, tags]
      use_git: false

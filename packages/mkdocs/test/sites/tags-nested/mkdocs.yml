site_name: Clays
plugins:
  - tags:
      tags_hierarchy: true
      shadow_tags_prefix: _
      listings_map:
        near: {scope: true, toc: false}

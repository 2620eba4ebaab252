site_name: Tides
plugins:
  - redirects:
      redirect_maps:
        old.md: index.md

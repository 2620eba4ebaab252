site_name: Kilns
extra:
  version: 2.0
plugins:
  - macros:
      include_dir: parts
      include_yaml: [data/kilns.yml]

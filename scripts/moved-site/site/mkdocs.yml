site_name: Loom
site_url: https://example.com/loom/

theme:
  name: material
  font: false
  features: [navigation.tabs, navigation.sections, navigation.indexes, navigation.path]

nav:
  - Home: index.md
  - Guide:
      - guide/index.md
      - Setting up: guide/First_Steps.md
      - Care:
          - guide/care/README.md
          - guide/care/oiling.md
  - Reference:
      - reference/yarns.mdx
      - news.mdx

plugins:
  - search
  - i18n:
      languages:
        - {locale: en, name: English, default: true}
        - locale: fr
          name: Français
          nav_translations: {Home: Accueil, Care: Entretien}

markdown_extensions:
  - admonition
  - attr_list
  - footnotes
  - pymdownx.superfences
  - pymdownx.tabbed:
      alternate_style: true

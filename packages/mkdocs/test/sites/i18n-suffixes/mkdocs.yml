site_name: Kiln
markdown_extensions: [admonition]
nav:
  - index.md
  - Firing: firing.md
plugins:
  - i18n:
      languages:
        - {locale: en, name: English, default: true}
        - locale: fr
          name: Français
          nav_translations: {Firing: Cuisson}
          admonition_translations: {tip: Conseil}

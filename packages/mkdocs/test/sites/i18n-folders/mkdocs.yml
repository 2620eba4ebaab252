site_name: Kiln
plugins:
  - awesome-nav
  - i18n:
      docs_structure: folder
      languages:
        - {locale: en, name: English, default: true}
        - {locale: ar, name: العربية}

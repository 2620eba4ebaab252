site_name: Vault
plugins: [callouts, roamlinks, autolinks]
markdown_extensions: [admonition, pymdownx.details]

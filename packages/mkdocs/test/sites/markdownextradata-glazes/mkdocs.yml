site_name: Glazes
plugins: [markdownextradata]

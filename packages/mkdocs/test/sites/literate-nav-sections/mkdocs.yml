site_name: Kiln
plugins: [literate-nav, section-index]

"""A hook that gives each page Material's own template, since the site's are left out."""


def on_page_markdown(markdown, page, **_):
    page.meta.pop("template", None)

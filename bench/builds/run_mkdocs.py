"""Runs `mkdocs build` or `mkdocs serve` with Material and search, and none of the site's own code.

  run_mkdocs.py CONFIG [PORT]
"""
import sys
from copy import deepcopy
from importlib.metadata import entry_points
from importlib.util import find_spec
from pathlib import Path

from mkdocs.commands import build, serve
from mkdocs.config import load_config
from mkdocs.utils import yaml_load


OFFLINE = {
    "pymdownx.snippets": {"url_download": False, "check_paths": False},
    "mdx_include": {"allow_remote": False},
}


def extensions_of(site):
    """The site's extensions that this Python has, so that both tools do the same work."""
    given = site.get("markdown_extensions") or []
    for item in [{name: given[name]} for name in given] if isinstance(given, dict) else given:
        name, options = (item, {}) if isinstance(item, str) else next(iter(item.items()))
        package = name.replace(":", ".").split(".")[0]
        is_installed = find_spec("markdown.extensions." + package) or find_spec(package)
        if package != "material" and (is_installed or entry_points(group="markdown.extensions", name=name)):
            yield {name: (options or {}) | OFFLINE.get(name, {})}


path, *port = sys.argv[1:]
with open(path, "rb") as file:
    site = yaml_load(file)
theme = site.get("theme") if isinstance(site.get("theme"), dict) else {}
settings = {
    "markdown_extensions": list(extensions_of(site)),
    "theme": {key: theme[key] for key in ("features", "language") if key in theme} | {"name": "material"},
    "plugins": ["search"],
    "hooks": [str(Path(__file__).with_name("no_templates.py"))],
    "extra": {},
    "strict": False,
}
if port:
    # MkDocs takes its settings apart as it reads them, and reads them for each build.
    serve.load_config = lambda **given: load_config(**given, watch=[], **deepcopy(settings))
    serve.serve(path, dev_addr=f"127.0.0.1:{port[0]}", livereload=True)
else:
    config = load_config(path, watch=[], site_dir="mkdocs-site", **settings)
    config.plugins.on_startup(command="build", dirty=False)
    build.build(config)

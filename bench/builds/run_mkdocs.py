"""Runs `mkdocs build` or `mkdocs serve` with Material and search, and none of the site's own code.

  run_mkdocs.py CONFIG [PORT]
"""
import sys
from copy import deepcopy
from importlib.util import find_spec
from pathlib import Path

from mkdocs.commands import build, serve
from mkdocs.config import load_config
from mkdocs.utils import yaml_load


def is_known(item):
    name = item if isinstance(item, str) else next(iter(item))
    return name.startswith(("pymdownx.", "markdown.")) or find_spec("markdown.extensions." + name.split(".")[0])


def offline(item):
    name = item if isinstance(item, str) else next(iter(item))
    if name != "pymdownx.snippets" or isinstance(item, str):
        return item
    return {name: (item[name] or {}) | {"url_download": False, "check_paths": False}}


path, *port = sys.argv[1:]
with open(path, "rb") as file:
    site = yaml_load(file)
theme = site.get("theme") if isinstance(site.get("theme"), dict) else {}
settings = {
    "markdown_extensions": [offline(one) for one in site.get("markdown_extensions") or [] if is_known(one)],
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

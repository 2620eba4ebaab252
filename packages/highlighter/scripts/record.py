"""Records the two tables that come from Pygments, by asking the version that is installed.

  python packages/highlighter/scripts/record.py && pnpm format
"""
import json, re
from pathlib import Path

import pygments
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_all_lexers
from pygments.token import STANDARD_TYPES, Text

SOURCE = Path(__file__).parent.parent / "src"
VERSION = ".".join(pygments.__version__.split(".")[:2])
STYLES = """default colorful dracula emacs friendly github-dark gruvbox-dark monokai native nord
    one-dark solarized-dark solarized-light tango vs xcode""".split()
# As in `styles.ts`: the classes whose family is not their first letter.
FAMILIES = {"bp": "nb", "dl": "s", "fm": "nf", "vi": "nv", "vm": "nv"}


def write(name, text):
    header = f"// Recorded from Pygments {VERSION} by `scripts/record.py`. See NOTICE.md.\n"
    (SOURCE / name).write_text(header + text, encoding="utf-8")


def names():
    lines = [""]
    for aliases, title in sorted((each[1], each[0]) for each in get_all_lexers(plugins=False)):
        if not aliases:
            continue
        is_implied = title == aliases[0][0].upper() + aliases[0][1:]
        entry = " ".join(aliases) + ("" if is_implied else f": {title}") + ";"
        if len(lines[-1]) + len(entry) >= 100:
            lines.append("")
        lines[-1] = f"{lines[-1]} {entry}".lstrip()
    return "\n".join(lines)


def inline_styles(style, token=Text, **options):
    """The `style` attributes of the spans that Pygments writes for one token."""
    html = pygments.format([(token, "x\n")], HtmlFormatter(style=style, noclasses=True, **options))
    return re.findall(r'<span style="([^"]*)"', html)


def token_colours(style):
    """CSS by class, without the classes that look like their family."""
    css = {
        name or "text": "".join(inline_styles(style, token))
        for token, name in STANDARD_TYPES.items()
        if name or token is Text
    }
    kept = {"text": css["text"]} if css["text"] else {}
    # A family comes before its members.
    for name in sorted(css, key=lambda name: (name in FAMILIES, name)):
        inherited = kept.get(FAMILIES.get(name, name[0]), css["text"])
        if name != "text" and css[name] != inherited:
            kept[name] = css[name]
    by_css = {}
    for name in sorted(kept):
        by_css.setdefault(kept[name], []).append(name)
    return {" ".join(classes): value for value, classes in by_css.items()}


def number_colours(style, **options):
    return inline_styles(style, linenos="inline", **options)[0].split("; padding")[0]


def colours(name):
    style = HtmlFormatter(style=name).style
    entry = {"background": style.background_color, "highlight": style.highlight_color}
    for key, options in [("lineNumbers", {}), ("specialLineNumbers", {"linenospecial": 1})]:
        if number_colours(name, **options) != number_colours("default", **options):
            entry[key] = number_colours(name, **options)
    return {**entry, "tokens": token_colours(name)}


write(
    "pygments-names.ts",
    f"""
/**
 * The names that Pygments answers to, as `canonical alias…: Title;`. The title is left out where it
 * is the canonical name with a capital. One string, since that is quickest to load.
 */
export const pygmentsNames: string = `
{names()}
`
""",
)
write(
    "format/style-colours.ts",
    f"""import type {{Style}} from './style.js'

/** The inline styles that Pygments writes under these style names. */
export const builtInStyles: Record<string, Style> = {json.dumps({name: colours(name) for name in STYLES}, indent=2)}
""",
)

"""Prints Pygments' answer for each fenced block in the Markdown files named on standard input.

  find docs -name '*.md' | python bench/record-colours.py > blocks.jsonl
"""
import json, re, sys, textwrap

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from pygments.util import ClassNotFound

FENCE = re.compile(r"^[ \t]*(`{3,}|~{3,}) *\{? *\.?([\w#.+-]*).*\n([\s\S]*?)^[ \t]*\1[ \t]*$", re.M)
formatter = HtmlFormatter(wrapcode=True)
seen = set()

for path in sys.stdin.read().splitlines():
    with open(path, encoding="utf-8", errors="replace") as file:
        blocks = FENCE.findall(file.read())
    for _, name, code in blocks:
        if (name, code) in seen:
            continue
        seen.add((name, code))
        try:
            lexer = get_lexer_by_name(name)
        except ClassNotFound:
            continue
        print(json.dumps({"lang": name, "html": highlight(textwrap.dedent(code), lexer, formatter)}))

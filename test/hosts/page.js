import {normalizeHtml} from '../support/html.js'

export const options = {
  extensions: [
    'extra',
    'admonition',
    'codehilite(guess_lang=false)',
    'meta',
    'sane_lists',
    'smarty',
    'toc(permalink=true)',
    'wikilinks'
  ]
}

/** Every extension, in the syntax that MDX has too. */
export const page = `Title: Tides

[TOC]

#High water {#high}

"Twice" a day -- see [[Moon phases]] and the *HAT*{: .term }.[^1]

!!! warning "Mind the flats"
    3. Check the table.
        * Twice.

Neap
:   A weak tide.

Port | Range
---- | ----:
East | 4 m

\`\`\`python hl_lines="1"
heights = {"east": 4}
\`\`\`

[^1]: At most.

*[HAT]: Highest astronomical tide
`

export const rawHtml = '<div markdown="1">\nPress <kbd>*Go*</kbd>.<br>\n</div>\n'

/** React writes styles without spaces and the last semicolon. */
export function comparable(html) {
  return normalizeHtml(html.replace(/text-align: (\w+);/g, 'text-align:$1'))
}

// A user's program. `check-packages.mjs` type-checks and runs it against the packed packages.
import assert from 'node:assert/strict'
import pymd from '@pymd/astro'
import {Registry} from '@pymd/extension'
import remarkPymd, {Markdown} from '@pymd/markdown'
import remarkTabbed from '@pymd/pymdownx/tabbed'
import rehypeBleach, {pymdWhitelist} from '@pymd/rehype-bleach'
import remarkFootnotes from '@pymd/remark-footnotes'
import remarkMeta from '@pymd/remark-meta'
import remarkSaneLists from '@pymd/remark-sane-lists'
import remarkToc, {type TocToken} from '@pymd/remark-toc'
import remarkWikilinks from '@pymd/remark-wikilinks'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const file = unified()
  .use(remarkParse)
  .use(remarkMeta)
  .use(remarkToc, {permalink: true})
  .use(remarkWikilinks({baseUrl: '/wiki/'}))
  .use([remarkFootnotes, remarkSaneLists, remarkTabbed({alternateStyle: true})])
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeBleach, pymdWhitelist)
  .use(rehypeStringify)
  .processSync('Title: A\n\n# B\n\n[[C]] <x>')

const title: string | undefined = file.data.pymd?.meta?.title?.[0]
const tokens: TocToken[] | undefined = file.data.pymd?.tocTokens
assert.deepEqual([title, tokens?.[0]?.id], ['A', 'b'])
assert.match(String(file), /href="\/wiki\/C\/".*&#x3C;x>/)

// @ts-expect-error: options are typed in the first call form,
assert.throws(() => remarkToc({permalink: 1}))
// @ts-expect-error: and in the second.
assert.throws(() => unified().use(remarkToc, {baselevel: 'two'}).freeze())

const html: string = new Markdown({extensions: ['extra', 'codehilite']}).convert('#A {#b}')
assert.equal(html, '<h1 id="b">A</h1>')

// The icon sets come with `@pymd/mkdocs`, and must be found from inside the bundle.
const emoji_index = 'material.extensions.emoji.twemoji'
const emoji_generator = 'material.extensions.emoji.to_svg'
const icons = new Markdown({extensions: [['pymdownx.emoji', {emoji_index, emoji_generator}]]})
assert.match(icons.convert(':material-home: :smile:'), /<svg.*<path.*<img alt="😄"/)

const tree = unified()
  .use(remarkParse)
  .use(remarkPymd, {extensions: ['admonition']})
  .parse('!!! a')
assert.equal(tree.children[0]?.type, 'admonition')
assert.equal(typeof pymd({extensions: ['toc']}).name, 'string')
assert.equal([...new Registry()].length, 0)

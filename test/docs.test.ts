import {execFile} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import {toString as textOf} from 'mdast-util-to-string'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'

const root = new URL('../', import.meta.url)
const readmes = readdirSync(new URL('packages', root)).map((name) => `packages/${name}/README.md`)
const pagesIn = (folder) =>
  readdirSync(new URL(folder, root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`)
const manuals = pagesIn('packages/pymdownx/docs')
const pages = ['README.md', 'CONTRIBUTING.md', ...readmes, ...manuals, ...pagesIn('docs')]

function parse(url) {
  return unified().use(remarkParse).parse(readFileSync(url, 'utf8'))
}

// An example is a `js` block, the paragraph "Yields:", and a block with what it prints.
function examplesOf(path) {
  const {children} = parse(new URL(path, root))
  return children.flatMap((node, index) =>
    node.lang === 'js' && children[index + 1]?.children?.[0]?.value === 'Yields:'
      ? [{line: node.position.start.line, code: node.value, output: children[index + 2].value}]
      : []
  )
}

// Starlight's example is a site, which the browser check builds. `blocks.md` has no plugin.
const withoutExample = /starlight|\/blocks\.md/

test.each([...readmes, ...manuals].filter((path) => !withoutExample.test(path)))(
  '%s has an example',
  (path) => {
    expect(examplesOf(path)).not.toEqual([])
  }
)

describe.concurrent('examples print what the docs say', () => {
  for (const path of pages) {
    for (const {line, code, output} of examplesOf(path)) {
      test(`${path}:${line}`, async () => {
        const {stdout} = await promisify(execFile)(
          process.execPath,
          ['--input-type=module', '--eval', code],
          {cwd: fileURLToPath(new URL('.', import.meta.url))}
        )
        expect(stdout.trim()).toBe(output.trim())
      })
    }
  }
})

test.each(pages)('the links of %s lead to files and headings that exist', (path) => {
  const dead = []
  visit(parse(new URL(path, root)), ['link', 'image', 'definition'], ({url}) => {
    const target = new URL(url, new URL(path, root))
    if (target.protocol !== 'file:') return
    if (!existsSync(target) || (target.hash && !anchorsOf(target).includes(target.hash)))
      dead.push(url)
  })
  expect(dead).toEqual([])
})

/** The anchors that GitHub gives a page's headings. A folder shows its README. */
function anchorsOf({pathname}) {
  const page = pathname.endsWith('.md') ? pathname : `${pathname}/README.md`
  return parse(new URL(page, root))
    .children.filter(({type}) => type === 'heading')
    .map(
      (heading) =>
        `#${textOf(heading)
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-')}`
    )
}

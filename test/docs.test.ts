import {execFile} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'

const root = new URL('../', import.meta.url)
const readmes = readdirSync(new URL('packages', root)).map((name) => `packages/${name}/README.md`)
const pages = readdirSync(new URL('docs', root))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

// An example is a `js` block, the paragraph "Yields:", and a block with what it prints.
function examplesOf(path) {
  const {children} = unified()
    .use(remarkParse)
    .parse(readFileSync(new URL(path, root), 'utf8'))
  return children.flatMap((node, index) =>
    node.lang === 'js' && children[index + 1]?.children?.[0]?.value === 'Yields:'
      ? [{line: node.position.start.line, code: node.value, output: children[index + 2].value}]
      : []
  )
}

test.each(readmes)('%s has an example', (path) => {
  expect(examplesOf(path)).not.toEqual([])
})

describe.concurrent('examples print what the docs say', () => {
  for (const path of ['README.md', ...readmes, ...pages]) {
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

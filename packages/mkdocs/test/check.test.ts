import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {checkSite} from '../dist/index.js'
import {siteFolder} from './support/site.js'

const bin = fileURLToPath(new URL('../bin/pymd-mkdocs.js', import.meta.url))

function run({root}, line, env = {}) {
  const options = {cwd: root, encoding: 'utf8', env: {...process.env, ...env}}
  return spawnSync(process.execPath, [bin, ...line.split(' ')], options)
}

async function check({root}) {
  const {messages} = await checkSite(root)
  return messages.map(({file, line, ruleId}) => `${relative(root, file)}:${line ?? ''} ${ruleId}`)
}

test('finds what does not carry over, with file and line', async () => {
  const folder = siteFolder(
    `INHERIT: base.yml
hooks: [hook.py]
markdown_extensions:
  - pymdownx.snippets
  - mdx_include`,
    {
      'a.md':
        '---\ntitle: A\n---\n\n::: a.b\n\n`::: c` {{ d }}\n\n```\n::: e\n{! f !}\n```\n\n--8<-- "g"',
      'b.md': '> '.repeat(1000),
      'c.md': '[a][b.c]',
      '.pages': ''
    },
    {
      'base.yml': 'plugins:\n  macros: {}\n  mkdocstrings: {}\n  awesome-pages: {}',
      'hook.py': 'open("ran", "w")'
    }
  )
  expect(await check(folder)).toEqual([
    'base.yml:2 unsupported-plugin',
    'base.yml:3 unsupported-plugin',
    'base.yml:4 unsupported-plugin',
    'mkdocs.yml:3 unsupported-hook',
    'mkdocs.yml:6 unsupported-extension',
    'docs/.pages: unsupported-syntax',
    'docs/a.md:5 unsupported-syntax',
    'docs/a.md:7 unsupported-syntax',
    'docs/a.md:11 unsupported-syntax',
    'docs/a.md:14 missing-snippet',
    'docs/b.md: not-rendered',
    'docs/c.md:1 unsupported-syntax'
  ])
  expect(existsSync(folder.path('ran'))).toBe(false)
})

test('finds missing anchors, as `validation` says', async () => {
  const docs = {
    'a.md': '[a](b.md#b) [a](b.md#raw) [a](b.md#%C3%A9) [a](c.pdf#2) [a](#)\n[a](b.md#no)\n[a](#b)',
    'b.md': '# B\n\n<a name="raw"></a><i id="é"></i> `<i id="no">`',
    'c.pdf': ''
  }
  expect(await check(siteFolder('', docs))).toEqual([
    'docs/a.md:2 missing-anchor',
    'docs/a.md:3 missing-anchor'
  ])
  expect(await check(siteFolder('validation: {anchors: ignore}', docs))).toEqual([])
})

test('the command prints lines and a summary, harmless in a terminal', () => {
  const folder = siteFolder('', {'a\u001B.md': '[a](b\u009B.md)\n[a](#c)'})
  const env = {NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true'}
  expect(run(folder, 'check', env)).toMatchObject({
    status: 0,
    stderr: '\r\u001B[K[1/1] a .md\r\u001B[K',
    stdout: `docs/a .md:1:1: warning: Link \`b .md\` is not among the site's files [missing-target]
docs/a .md:2:1: info: Link \`#c\` names an anchor that this page does not have [missing-anchor]

1 missing-target, 1 missing-anchor
Checked 1 page: 0 errors, 1 warning, 1 info
`
  })

  const {status, stdout} = run(folder, 'check --json --strict mkdocs.yml')
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^[ -~]+\n$/)])
  expect(JSON.parse(stdout)).toMatchObject({
    messages: [{file: 'docs/a\u001B.md', line: 1, severity: 'warning'}, {ruleId: 'missing-anchor'}],
    summary: {pages: 1, errors: 0, warnings: 1, infos: 1}
  })
})

test.each([
  ['check --strict', 0, 'Checked 1 page: no problems\n'],
  ['check gone.yml', 1, 'pymd-mkdocs: gone.yml: no such file or directory\n'],
  ['build', 2, 'pymd-mkdocs: expected the command `check`, not `build`; see --help\n']
])('pymd-mkdocs %s', (line, expectedStatus, output) => {
  const {status, stdout, stderr} = run(siteFolder(''), line)
  expect([status, stdout + stderr]).toEqual([expectedStatus, output])
})

// Checks the packages as users get them: packed, and installed with npm in empty folders.
import assert from 'node:assert/strict'
import {execFileSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {readPackages, root} from './workspace.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'pymd-packages-'))
const tool = (name) => join(root, 'node_modules/.bin', name)
// pnpm's own settings are unknown to npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(?:verify|_jsr|user_agent)/.test(name)
  )
)

function run(cwd, command, args, input = '') {
  try {
    return execFileSync(command, args, {cwd, env, input, encoding: 'utf8', stdio: 'pipe'})
  } catch (error) {
    throw new Error(
      `${command} ${args.join(' ')} failed in ${cwd}:\n${error.stdout}${error.stderr}`
    )
  }
}

function install(name, specifiers) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}')
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...specifiers])
  return folder
}

function pack({id, folder}) {
  const tarball = join(scratch, `${id}.tgz`)
  run(folder, 'pnpm', ['pack', '--out', tarball])
  run(root, tool('publint'), ['run', '--strict', tarball])
  run(root, tool('attw'), [
    '--profile',
    'esm-only',
    '--exclude-entrypoints',
    'style.css',
    '--',
    tarball
  ])
  assert.match(
    run(root, 'tar', ['-tzf', tarball]),
    /^(?=.*\/LICENSE\n)(?=.*\/README.md\n)(?=.*\.js\.map\n)/s
  )
  return [id, tarball]
}

function checkCommand(folder) {
  const html = run(
    folder,
    join(folder, 'node_modules/.bin/pymd'),
    ['-x', 'toc', '-x', 'bleach'],
    '#A <x>'
  )
  assert.equal(html.trim(), '<h1>A &lt;x&gt;</h1>')
}

/** What the compiler says about a mistyped option must be about that option. */
function checkTypeError(folder) {
  const program = "import toc from '@pymd/remark-toc'\ntoc({permalnk: true})\n"
  writeFileSync(join(folder, 'mistyped.ts'), program)
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--module', 'nodenext', 'mistyped.ts']
  assert.throws(
    () => run(folder, tool('tsc'), flags),
    ({message}) => message.includes("'permalnk'") && !message.includes("'this'")
  )
}

try {
  const tarballs = Object.fromEntries(readPackages().map(pack))
  console.log(`ok: ${Object.keys(tarballs).length} packages pass publint and attw`)

  const hosts = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify', '@types/node@20']
  const all = install('all', [...Object.values(tarballs), ...hosts])
  cpSync(join(root, 'scripts/consumer'), all, {recursive: true})
  run(all, tool('tsc'), [])
  run(all, process.execPath, ['consumer.js'])
  checkCommand(all)
  checkTypeError(all)
  console.log('ok: a consumer type-checks and runs')

  const one = install('one', [tarballs.wikilinks, tarballs.util])
  assert.deepEqual(readdirSync(join(one, 'node_modules/@pymd')), ['remark-wikilinks', 'util'])
  run(one, process.execPath, ['--input-type=module', '--eval', "import '@pymd/remark-wikilinks'"])
  console.log('ok: wikilinks brings no other plugin')

  const git = install('git', [`git+${pathToFileURL(root)}`])
  const program = `import {markdown} from 'pymd'; import {slugify} from 'pymd/toc'
    import 'pymd/pymdownx/blocks/tab'; import 'pymd/markdown/core'
    for (const id of ${JSON.stringify(Object.keys(tarballs))}) await import('pymd/' + id)
    console.log(slugify('A b'), markdown('    :::js\\n    let', {extensions: ['codehilite']}))`
  const output = run(git, process.execPath, ['--input-type=module', '--eval', program])
  assert.match(output, /^a-b <div class="codehilite">.*<span class="k\w?">let/s)
  checkCommand(git)
  assert.match(run(git, join(git, 'node_modules/.bin/pymd-mkdocs'), ['--help']), /check/)
  console.log('ok: the last commit installs from git, with every package')
} finally {
  rmSync(scratch, {recursive: true, force: true})
}

import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, sep} from 'node:path'
import {readPackages, root} from '../workspace.mjs'
import {withAbsoluteLinks, withRepository} from './repository.mjs'

/** Pack each built package into `folder`, and get them with their `tarball`, dependencies first. */
export function packAll(folder, repository) {
  mkdirSync(folder, {recursive: true})
  execFileSync('pnpm', ['--filter', './packages/*', 'pack', '--out', join(folder, '%s.tgz')], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit']
  })
  return readPackages().map((entry) => {
    const tarball = join(folder, `${entry.manifest.name.slice(1).replace('/', '-')}.tgz`)
    if (repository) addAddresses(tarball, entry.id, repository)
    return {...entry, tarball}
  })
}

function addAddresses(tarball, id, repository) {
  const scratch = mkdtempSync(join(tmpdir(), 'pymd-pack-'))
  const change = (name, rewrite) => {
    const path = join(scratch, 'package', name)
    writeFileSync(path, rewrite(readFileSync(path, 'utf8')))
  }
  try {
    execFileSync('tar', ['-xzf', tarball], {cwd: scratch})
    change('package.json', (text) => withRepository(text, repository, id))
    for (const name of readdirSync(join(scratch, 'package'), {recursive: true})) {
      const path = `packages/${id}/${name.replaceAll(sep, '/')}`
      if (name.endsWith('.md')) change(name, (text) => withAbsoluteLinks(text, repository, path))
    }
    // npm refuses a tarball that has entries for folders.
    const files = execFileSync('tar', ['-tzf', tarball])
    execFileSync('tar', ['-czf', tarball, '-T', '-'], {cwd: scratch, input: files})
  } finally {
    rmSync(scratch, {recursive: true, force: true})
  }
}

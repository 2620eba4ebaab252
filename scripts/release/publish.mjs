import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {packAll} from './pack.mjs'

/** Publish each version that the registry lacks, and get their names. `flags` are for npm. */
export function publishAll(repository, flags, stdio = 'inherit') {
  const folder = mkdtempSync(join(tmpdir(), 'pymd-release-'))
  const npm = (args, options) =>
    spawnSync('npm', [...args, ...flags], {cwd: folder, encoding: 'utf8', ...options})
  try {
    return packAll(folder, repository).flatMap(({manifest: {name, version}, tarball}) => {
      const id = `${name}@${version}`
      if (npm(['view', id, 'version']).stdout.trim() === version) return []
      const {status, stderr} = npm(['publish', tarball, '--access', 'public'], {stdio})
      if (status !== 0) throw new Error(`npm did not publish ${id}\n${stderr ?? ''}`)
      return id
    })
  } finally {
    rmSync(folder, {recursive: true, force: true})
  }
}

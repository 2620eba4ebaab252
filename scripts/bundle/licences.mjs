import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {readManifest} from '../workspace.mjs'

const packageFolder = /^[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/
const ownFolder = /^[^\0]*[\\/]packages[\\/][^\\/]+(?=[\\/]dist[\\/])/

/** A plugin for Rolldown that writes the licences of other people's code and tables beside the bundle. */
export function licences() {
  return {
    name: 'licences',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])
      const foldersOf = (pattern) => [...new Set(ids.flatMap((id) => pattern.exec(id) ?? []))]
      const ofTables = foldersOf(ownFolder)
        .map((folder) => join(folder, 'NOTICE.md'))
        .filter((path) => existsSync(path))
        .map((path) => readFileSync(path, 'utf8'))
      const source = [...foldersOf(packageFolder).map(notice), ...ofTables].sort().join('\n\n')
      this.emitFile({type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source})
    }
  }
}

function notice(folder) {
  const {name, version, license} = readManifest(folder)
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : ''
  return `# ${name} ${version} (${license})\n\n${text}\n`
}

import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {readManifest} from '../workspace.mjs'

const packageFolder = /^[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

/** A plugin for Rolldown that writes the licences of other people's code beside the bundle. */
export function licences() {
  return {
    name: 'licences',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])
      const folders = new Set(ids.flatMap((id) => packageFolder.exec(id) ?? []))
      const source = [...folders].map(notice).sort().join('\n\n')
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

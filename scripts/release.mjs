// Builds, publishes and tags. Usage: pnpm release [flags for npm, such as --otp or --registry]
import {execFileSync} from 'node:child_process'
import {publishAll} from './release/publish.mjs'
import {webAddress} from './release/repository.mjs'
import {readManifest, root} from './workspace.mjs'

const repository = webAddress(readManifest(root).repository)
if (!repository) {
  console.error(
    'Nothing is published: set `repository` in the root package.json to the URL of the repository. The packages and the links in their READMEs need it.'
  )
  process.exit(1)
}

const pnpm = (...args) => execFileSync('pnpm', args, {cwd: root, stdio: 'inherit'})
pnpm('build')
const flags = process.argv.slice(2)
console.log(`Published ${publishAll(repository, flags).length} packages`)
if (!flags.includes('--dry-run')) pnpm('exec', 'changeset', 'tag')

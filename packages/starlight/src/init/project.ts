import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {relative, sep} from 'node:path'

/** A file that `init` would write, or the one that is in its place. */
export interface Planned {
  path: string
  text: string
  /** The text of the file that is there. */
  existing: string | undefined
}

/** Astro empties its output folder, and its default, `dist`, is where Python puts wheels. */
export function findOutDir(): string {
  const configured = existingFile('.', 'astro.config.')
  if (configured) {
    const text = readFileSync(configured, 'utf8')
    return /\boutDir:\s*['"](?:\.\/)?([^'"]+?)\/?['"]/.exec(text)?.[1] ?? 'dist'
  }
  let name = 'starlight-site'
  for (let count = 2; existsSync(name); count++) name = `starlight-site-${count}`
  return name
}

/** Astro's configuration and that of its content. `.mjs` is a module whatever `package.json` says. */
export function planFiles(configPath: string, outDir: string, isModule: boolean): Planned[] {
  const config = relative('', configPath).replaceAll(sep, '/')
  const options = config === 'mkdocs.yml' ? '' : `, {config: ${quoted(config)}}`
  const plan = (folder: string, stem: string, text: string): Planned => {
    const found = existingFile(folder, stem)
    const name = stem + (isModule ? 'js' : 'mjs')
    const path = found ?? (folder === '.' ? name : `${folder}/${name}`)
    return {path, text, existing: found && readFileSync(found, 'utf8')}
  }

  return [
    plan(
      '.',
      'astro.config.',
      `import starlight from '@astrojs/starlight'
import mkdocs from '@pymd/starlight'
import {defineConfig} from 'astro/config'

export default defineConfig({
  outDir: ${quoted(outDir)},
  integrations: [mkdocs(starlight${options})]
})
`
    ),
    plan(
      'src',
      'content.config.',
      `import {defineCollection} from 'astro:content'
import {docsSchema} from '@astrojs/starlight/schema'
import {mkdocsLoader} from '@pymd/starlight'

export const collections = {
  docs: defineCollection({loader: mkdocsLoader(), schema: docsSchema()})
}
`
    )
  ]
}

/** What to add to `.gitignore`. It is empty if nothing is missing. */
export function ignoreLines(outDir: string): string {
  const text = existsSync('.gitignore') ? readFileSync('.gitignore', 'utf8') : ''
  const present = new Set(text.split('\n').map((line) => line.trim().replace(/^\/|\/$/g, '')))
  const missing = ['node_modules', '.astro', outDir].filter((name) => !present.has(name))
  if (missing.length === 0) return ''
  const lines = [
    ...(text && !text.endsWith('\n') ? [''] : []),
    ...missing.map((name) => `${name}/`),
    ''
  ]
  return lines.join(text.includes('\r\n') ? '\r\n' : '\n')
}

function existingFile(folder: string, stem: string): string | undefined {
  const names = existsSync(folder) ? readdirSync(folder) : []
  const name = names.find(
    (one) => one.startsWith(stem) && /^[cm]?[jt]s$/.test(one.slice(stem.length))
  )
  return name && (folder === '.' ? name : `${folder}/${name}`)
}

function quoted(text: string): string {
  return /^[\w ./-]*$/.test(text) ? `'${text}'` : JSON.stringify(text)
}

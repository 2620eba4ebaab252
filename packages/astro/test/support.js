import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseFrontmatter} from '@astrojs/markdown-remark'
import {onTestFinished} from 'vitest'

/** Write a project, and run its integrations and a loader as Astro does. */
export async function loadProject(files, integrations, loader, options = {}) {
  // With the `root` and the `entries` of an earlier run, this is a second build.
  const {config: given, watcher, refreshContent, root = temporaryFolder(), entries: kept} = options
  function write(path, text) {
    mkdirSync(dirname(join(root, path)), {recursive: true})
    writeFileSync(join(root, path), text)
    return join(root, path)
  }
  for (const [path, text] of Object.entries(files)) write(path, text)

  const folder = (name) => pathToFileURL(join(root, name, '/'))
  const markdown = {processor: {name: 'satteri', options: {}}, syntaxHighlight: false}
  const config = {root: folder(''), publicDir: folder('public'), base: '/', markdown, ...given}
  config.integrations = integrations
  const warnings = []
  const warn = (message) => warnings.push(message.replaceAll(`${root}/`, ''))
  const logger = {warn, error: warn}
  async function runHook(name, context) {
    for (const {hooks} of integrations) await hooks[name]?.({config, logger, ...context})
  }
  await runHook('astro:config:setup', {
    command: watcher ? 'dev' : 'build',
    addWatchFile() {},
    injectScript() {},
    updateConfig: (update) =>
      Object.assign(config, update, {markdown: {...config.markdown, ...update.markdown}})
  })
  await runHook('astro:config:done')
  if (watcher) await runHook('astro:server:setup', {refreshContent})

  const entries = new Map(kept)
  const store = {
    get: (id) => entries.get(id),
    set: (entry) => entries.set(entry.id, entry),
    keys: () => [...entries.keys()],
    delete: (id) => entries.delete(id)
  }
  const parseData = async ({data}) => data
  const entryTypes = new Map(['.md', '.mdx'].map((ending) => [ending, {getEntryInfo}]))
  await loader.load({config, logger, store, watcher, parseData, entryTypes, generateDigest: String})

  async function build() {
    mkdirSync(join(root, 'dist'), {recursive: true})
    await runHook('astro:build:done', {dir: folder('dist')})
    return join(root, 'dist')
  }
  return {build, config, entries, root, warnings, write}
}

function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pymd-project-')))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  return folder
}

function getEntryInfo({contents}) {
  const {frontmatter, content} = parseFrontmatter(contents)
  return {data: frontmatter, body: content}
}

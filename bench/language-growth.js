import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {cpuRatio, renderAll} from './site-growth.js'
import {printRow} from './timing.js'

const locales = ['en', 'fr', 'de', 'ja']

/** The structure, the plugin that makes the navigation, and its file in each folder. */
const setUps = [
  ['suffix', 'awesome-pages', '.pages', 'sort_type: natural\nnav: [...]'],
  ['suffix', 'literate-nav', 'SUMMARY.md', '- *'],
  ['folder', 'awesome-nav', '.nav.yml', 'sort: {by: title}']
]

/** A site whose pages link to one another, in folders of twenty. Each third one is not translated. */
function writeSite(folder, count, [structure, plugin, navFile, navText]) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), {recursive: true})
    writeFileSync(join(folder, path), text)
  }
  const pathOf = (index) => `part-${Math.floor((index % count) / 20)}/page-${index % count}.md`
  const localized = (path, locale) =>
    structure === 'folder'
      ? `docs/${locale}/${path}`
      : `docs/${path.replace(/md$/, `${locale}.md`)}`

  for (let index = 0; index < count; index++) {
    const links = [1, 7, 31].map((step) => `[on](../${pathOf(index + step)})`).join(' ')
    for (const locale of index % 3 ? locales : ['en']) {
      write(
        localized(pathOf(index), locale),
        `# Page ${index}\n\n${links}\n\n!!! note\n    Text.\n`
      )
    }
    if (index % 20 === 0) write(join(dirname(localized(pathOf(index), 'en')), navFile), navText)
  }
  const languages = locales.map((locale) => ({
    ...{locale, name: locale, default: locale === 'en'},
    ...{nav_translations: {'Part 0': locale}, admonition_translations: {note: locale}}
  }))
  const plugins = [{i18n: {docs_structure: structure, languages}}, plugin]
  write(
    'mkdocs.yml',
    JSON.stringify({site_name: 'Site', markdown_extensions: ['admonition'], plugins})
  )
  return folder
}

export async function reportLanguageGrowth(rounds) {
  const root = mkdtempSync(join(tmpdir(), 'pymd-bench-'))
  console.log('\nFour languages: CPU time for 4,000 pages / CPU time for 400')
  try {
    for (const setUp of setUps) {
      const name = `${setUp[0]}, ${setUp[1]}`
      const [small, large] = [100, 1000].map((count) =>
        writeSite(join(root, `${name} ${count}`), count, setUp)
      )
      printRow(name, (await cpuRatio(renderAll, small, large, rounds)).toFixed(1))
    }
  } finally {
    rmSync(root, {recursive: true})
  }
}

import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {checkSite, loadSite} from '../packages/mkdocs/dist/index.js'
import {median, printRow} from './timing.js'

const extensions = 'markdown_extensions: [admonition, attr_list, pymdownx.superfences]'

/** A site whose pages link to one another, in folders of fifty. */
function writeSite(folder, count, hasNav) {
  const pathOf = (index) => `part-${Math.floor((index % count) / 50)}/page-${index % count}.md`
  const paths = Array.from({length: count}, (_, index) => pathOf(index))
  for (const [index, path] of paths.entries()) {
    const file = join(folder, 'docs', path)
    const links = [1, 7, 311].map((step) => `[on](../${pathOf(index + step)}#more)`)
    mkdirSync(dirname(file), {recursive: true})
    writeFileSync(
      file,
      `---\ntags: [a]\n---\n# Page ${index}\n\n${links.join(' ')}\n\n## More\n\n!!! note\n    [Dead](no.md)\n`
    )
  }
  const nav = hasNav ? `nav:\n${paths.map((path) => `  - ${path}\n`).join('')}` : ''
  writeFileSync(join(folder, 'mkdocs.yml'), `site_name: Site\n${extensions}\n${nav}`)
  return folder
}

export async function renderAll(folder) {
  const site = await loadSite(folder)
  for (const {path} of site.pages) await site.render(path)
}

async function cpuTime(work, folder, runs) {
  const start = process.cpuUsage()
  for (let run = 0; run < runs; run++) await work(folder)
  const {user, system} = process.cpuUsage(start)
  return (user + system) / runs
}

/** The CPU time of some work on a site, over that on a site of a tenth of its size. */
export async function cpuRatio(work, small, large, rounds) {
  await cpuTime(work, small, 4)
  const ratios = []
  for (let round = 0; round < rounds; round++) {
    // Ten small runs make as much garbage as one large run, so both pay for collecting it.
    ratios.push((await cpuTime(work, large, 1)) / (await cpuTime(work, small, 10)))
  }
  return median(ratios)
}

export async function reportSiteGrowth(rounds) {
  const root = mkdtempSync(join(tmpdir(), 'pymd-bench-'))
  console.log('\nSites: CPU time for 5,000 pages / CPU time for 500')
  try {
    for (const [name, work, hasNav] of [
      ['load and render, automatic nav', renderAll, false],
      ['check, configured nav', checkSite, true]
    ]) {
      const [small, large] = [500, 5000].map((count) =>
        writeSite(join(root, `${count}-${hasNav}`), count, hasNav)
      )
      printRow(name, (await cpuRatio(work, small, large, rounds)).toFixed(1))
    }
  } finally {
    rmSync(root, {recursive: true})
  }
}

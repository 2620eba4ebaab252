import {appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, dirname, join} from 'node:path'
import {loadSite} from '../../packages/mkdocs/dist/index.js'
import {install} from '../../scripts/starlight-sites/install.mjs'
import {hasModule} from '../python.js'
import {writeSite} from '../sites.js'
import {median, printRow} from '../timing.js'
import {timeEdits} from './edits.js'
import {Project} from './project.js'

/** Whole `astro build` processes, installed from tarballs, against whole `mkdocs build` ones. */
export async function reportBuilds(source, large, rounds) {
  console.log('\nWhole builds in Starlight: seconds, and (ours − an empty site) / MkDocs')
  if (!source || !hasModule('mkdocs, pymdownx, material')) {
    console.log('This needs --sites, and a Python with MkDocs, PyMdown Extensions and Material.')
    return
  }

  const scratch = mkdtempSync(join(tmpdir(), 'pymd-bench-'))
  const folders = [scratch]
  const astro = install(join(scratch, 'install'))
  const open = (site) => {
    folders.push(writeSite(site))
    return new Project(join(folders.at(-1), site.config), astro)
  }
  try {
    const empty = open(generatedSite(0)).makePlain()
    // Vite prepares its dependencies in the first build of an installation.
    await empty.build({isFirst: true})
    const all = readFileSync(source, 'utf8').trim().split('\n').map(JSON.parse)
    const sites = all.filter(({id}) => id === 'uv' || id === 'material')

    printRow('', 'MkDocs', 'empty', 'first', 'second', 'first ratio', 'second ratio')
    for (const site of sites.length > 0 ? sites : all) {
      await reportSite(site.id, open(site), empty, rounds)
    }
    if (large) {
      cpSync(dirname(large), join(scratch, 'large'), {recursive: true})
      await reportLarge(new Project(join(scratch, 'large', basename(large)), astro), empty)
    }
    await reportGrowth(
      [200, 2000].map((count) => open(generatedSite(count))),
      empty
    )
    for (const site of sites.filter(({id}) => id === 'material'))
      await reportEdits(open(site), rounds)
  } finally {
    for (const folder of folders) rmSync(folder, {recursive: true, force: true})
  }
}

async function reportSite(name, project, empty, rounds) {
  const [page] = (await loadSite(join(project.folder, 'bench.yml'))).pages
  const samples = []
  for (let round = 0; round < rounds; round++) {
    const theirs = project.buildWithMkdocs()
    const base = await empty.build({isFirst: true})
    const first = await project.build({isFirst: true})
    appendFileSync(page.sourcePath, `\nRound ${round}.\n`)
    const second = await project.build({isFirst: false})
    samples.push([theirs, base.seconds, first.seconds, second.seconds])
  }
  const medians = [0, 1, 2, 3].map((at) => median(samples.map((sample) => sample[at])))
  const [theirs, base, ...ours] = medians
  printRow(
    name,
    ...[...medians, ...ours.map((own) => (own - base) / theirs)].map((one) => one.toFixed(2))
  )
}

async function reportLarge(project, empty) {
  const theirs = project.buildWithMkdocs()
  const [base, own] = [await empty.build({isFirst: true}), await project.build({isFirst: true})]
  printRow('\nThe large site, once', 'ours', 'other', 'ratio')
  printRatio('Seconds, against MkDocs', own.seconds, theirs)
  printRatio('Peak megabytes, against an empty site', own.megabytes, base.megabytes)
}

async function reportGrowth(projects, empty) {
  const seconds = []
  for (const project of [empty, ...projects])
    seconds.push((await project.build({isFirst: true})).seconds)
  const [base, small, large] = seconds
  printRow('\nGrowth, once', '2,000 pages', '200 pages', 'ratio')
  printRatio('Seconds', large, small)
  printRatio('Seconds beyond an empty site', large - base, small - base)
}

async function reportEdits(project, rounds) {
  const {nav, pages, url} = await loadSite(join(project.folder, 'bench.yml'))
  const page = pages.find(({path}) => path === 'getting-started.md')
  const edits = [
    [page.sourcePath, (text, word) => `${text}\n${word}\n`],
    [project.configPath, (text, word) => text.replace(`- ${nav[0].title}:`, `- ${word}:`)]
  ]
  const place = {cwd: project.folder, path: new URL(page.url, url).pathname}
  const theirs = await timeEdits(
    {...place, commandAt: (port) => [...project.mkdocs, port]},
    edits,
    rounds
  )
  const ours = await project.installed(({command, env}) => {
    const commandAt = (port) => [
      ...command,
      'dev',
      '--ignore-lock',
      '--host',
      '127.0.0.1',
      '--port',
      port
    ]
    return timeEdits({...place, env, commandAt}, edits, rounds)
  })
  printRow('\nSeconds from an edit until Chromium shows it', 'astro dev', 'mkdocs serve', 'ratio')
  for (const [index, name] of ['A page', 'The navigation'].entries())
    printRatio(name, ours[index], theirs[index])
}

function printRatio(name, own, other) {
  printRow(name, ...[own, other, own / other].map((value) => value.toFixed(2)))
}

/** Pages of prose and code in folders of twenty, which link to one another. */
function generatedSite(count) {
  const pathOf = (index) => `part-${Math.floor((index % count) / 20)}/page-${index % count}.md`
  const pageAt = (index) => {
    const section = (number) =>
      `## Part ${number}\n\nThe tide of day ${index} turns [later](../${pathOf(index + number)}).\n\n\`\`\`python\nturn(${index}, "ebb")\n\`\`\`\n`
    return `# Page ${index}\n\n${[1, 2, 3, 4, 5].map(section).join('\n')}`
  }
  const pages = Array.from({length: count}, (_, index) => [`docs/${pathOf(index)}`, pageAt(index)])
  const config = 'site_name: Site\nsite_url: https://example.com/'
  return {config: 'mkdocs.yml', files: {'mkdocs.yml': config, ...Object.fromEntries(pages)}}
}

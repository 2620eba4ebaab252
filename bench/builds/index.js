import {appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, dirname, join, relative} from 'node:path'
import {loadSite} from '../../packages/mkdocs/dist/index.js'
import {install} from '../../scripts/starlight-sites/install.mjs'
import {hasModule} from '../python.js'
import {writeSite} from '../sites.js'
import {median, printRow} from '../timing.js'
import {timeEdits} from './edits.js'
import {Project} from './project.js'

const settings = {'mkdocs.yml': 'site_name: Site\nsite_url: https://example.com/'}

/** Files that Astro or Vite would run, if a site's repository had them. */
const projectCode =
  /^(?:\.git|node_modules|\.?(?:astro|ec|postcss)(?:\.config\.|rc).*|src[/\\](?:actions|content|fetch|live|middleware|pages)\b.*)$/

/**
 * Whole `astro build` processes, installed from tarballs, against whole `mkdocs build` ones.
 * `recorded` is a file of recorded sites, and the others are paths of configurations.
 */
export async function reportBuilds({recorded, folders, large}, rounds) {
  console.log('\nWhole builds in Starlight')
  if (!(recorded || large || folders.length > 0) || !hasModule('mkdocs, pymdownx, material')) {
    console.log('This needs a site, and a Python with MkDocs, PyMdown Extensions and Material.')
    return
  }

  const scratch = mkdtempSync(join(tmpdir(), 'pymd-bench-'))
  const made = [scratch]
  const astro = install(join(scratch, 'install'))
  const open = (site) => {
    made.push(writeSite(site))
    return new Project(join(made.at(-1), site.config), astro)
  }
  const copy = (config) => {
    const [from, to] = [dirname(config), mkdtempSync(join(scratch, 'site-'))]
    const filter = (path) => !projectCode.test(relative(from, path))
    cpSync(from, to, {recursive: true, verbatimSymlinks: true, filter})
    return new Project(join(to, basename(config)), astro)
  }
  try {
    const empty = open(generatedSite(0)).makePlain()
    const onePage = open({config: 'mkdocs.yml', files: {...settings, 'docs/index.md': '# Home'}})
    const all = recorded ? readFileSync(recorded, 'utf8').trim().split('\n').map(JSON.parse) : []
    const named = all.filter(({id}) => id === 'uv' || id === 'material')
    const sites = [
      ...(named.length > 0 ? named : all).map((site) => [site.id, open(site)]),
      ...folders.map((config) => [basename(dirname(config)), copy(config)])
    ]

    console.log('Seconds, and (a build − the empty site, or a site of one page) / MkDocs')
    printRow('', 'pages', 'MkDocs', 'empty', 'one page', 'first', 'second', ...ratioNames)
    for (const [name, project] of sites) await reportSite(name, project, [empty, onePage], rounds)
    if (large) await reportLarge(copy(large), empty)
    await reportGrowth(
      [200, 2000].map((count) => open(generatedSite(count))),
      empty
    )
    for (const site of named.filter(({id}) => id === 'material'))
      await reportEdits(open(site), rounds)
  } finally {
    for (const folder of made) rmSync(folder, {recursive: true, force: true})
  }
}

const ratioNames = ['1st − empty', '2nd − empty', '1st − one', '2nd − one']

async function reportSite(name, project, baselines, rounds) {
  const {pages} = await loadSite(join(project.folder, 'bench.yml'))
  const samples = []
  try {
    for (let round = 0; round < rounds; round++) {
      const sample = [project.buildWithMkdocs()]
      for (const one of [...baselines, project]) {
        sample.push((await one.build({isFirst: true})).seconds)
      }
      appendFileSync(pages[0].sourcePath, `\nRound ${round}.\n`)
      samples.push([...sample, (await project.build({isFirst: false})).seconds])
    }
  } catch (error) {
    // Without its plugins, MkDocs refuses some sites.
    console.log(`${name}: ${error.message.trim().replace(/\n.*\n/s, ' … ')}`)
    return
  }
  const medians = samples[0].map((_, at) => median(samples.map((sample) => sample[at])))
  const [theirs, empty, onePage, ...ours] = medians
  const ratios = [empty, onePage].flatMap((base) => ours.map((own) => (own - base) / theirs))
  printRow(name, pages.length, ...[...medians, ...ratios].map((one) => one.toFixed(2)))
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
  return {config: 'mkdocs.yml', files: {...settings, ...Object.fromEntries(pages)}}
}

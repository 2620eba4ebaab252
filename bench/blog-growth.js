import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {loadSite} from '../packages/mkdocs/dist/index.js'
import {median, printRow} from './timing.js'

const settings = `site_name: Blog
site_url: https://example.com/
markdown_extensions: [admonition, footnotes]
plugins:
  - meta
  - blog: {authors_profiles: true}
  - tags
  - rss
  - git-revision-date-localized: {enable_creation_date: true}
`

/** A blog in a repository, with a post each day. Its categories and tags grow with it. */
function writeBlog(folder, count) {
  mkdirSync(join(folder, 'docs/blog/posts'), {recursive: true})
  const write = (path, text) => writeFileSync(join(folder, path), text)
  write('mkdocs.yml', settings)
  write('docs/tags.md', '# Tags\n\n<!-- material/tags -->\n')
  write('docs/blog/index.md', '# Blog\n')
  write('docs/blog/.authors.yml', 'authors: {a: {name: A}}\n')
  write('docs/blog/posts/.meta.yml', 'authors: [a]\ntags: [all]\n')
  for (let index = 0; index < count; index++) {
    const date = new Date(index * 86_400_000).toISOString().slice(0, 10)
    const header = `date: ${date}\ncategories: [c${index % (count / 25)}]\ntags: [t${index % (count / 5)}]`
    const start = `See [the next](${(index + 1) % count}.md)[^1]. ${'Some *words*. '.repeat(30)}`
    const rest = `## More\n\n!!! note\n    ${'Other words. '.repeat(100)}\n\n[^1]: A note.\n`
    write(
      `docs/blog/posts/${index}.md`,
      `---\n${header}\n---\n# Post ${index}\n\n${start}\n\n<!-- more -->\n\n${rest}`
    )
  }
  const identity = ['-c', 'user.name=A', '-c', 'user.email=a@example.com']
  for (const command of ['init -q', 'add .', 'commit -qm Write']) {
    execFileSync('git', [...identity, ...command.split(' ')], {cwd: folder})
  }
  return folder
}

async function cpuTime(folder, runs) {
  const start = process.cpuUsage()
  for (let run = 0; run < runs; run++) {
    const site = await loadSite(folder)
    for (const {path} of site.pages) await site.render(path)
    await site.outputs()
  }
  const {user, system} = process.cpuUsage(start)
  return (user + system) / runs
}

export async function reportBlogGrowth(rounds) {
  const root = mkdtempSync(join(tmpdir(), 'pymd-bench-'))
  console.log('\nA blog: CPU time for 2,000 posts / CPU time for 200')
  try {
    const [small, large] = [200, 2000].map((count) => writeBlog(join(root, String(count)), count))
    await cpuTime(small, 4)
    const ratios = []
    for (let round = 0; round < rounds; round++) {
      // Ten small runs make as much garbage as one large run, so both pay for collecting it.
      ratios.push((await cpuTime(large, 1)) / (await cpuTime(small, 10)))
    }
    printRow('posts, lists, tags, feeds and git dates', median(ratios).toFixed(1))
  } finally {
    rmSync(root, {recursive: true})
  }
}

import {execFileSync} from 'node:child_process'
import {renameSync, writeFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {loadSite} from '../../dist/index.js'
import {siteFolder, siteWith} from '../support/site.js'

const odd = '--a $(b) é.md'

/** `index.md` is edited in July. `old.md` is written in March, and only moved in September. */
function repository(plugins, text = '') {
  const docs = {'index.md': text, 'old.md': 'Some text', [odd]: 'Odd'}
  const folder = siteFolder(`site_url: https://example.com\nplugins: [${plugins}]`, docs)
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.com', ...args], {
      cwd: folder.root,
      env: {PATH: process.env.PATH},
      encoding: 'utf8'
    })
  const commit = (date) => {
    git('add', '.')
    git('commit', '-qm', 'Change', '--date', date)
    return git('rev-parse', 'HEAD').trim()
  }
  git('init', '-q')
  commit('2021-03-04T23:06:07-05:00')
  writeFileSync(folder.path('docs/index.md'), `${text}\n`)
  const july = commit('2021-07-04T05:06:07+09:00')
  git('tag', 'v1')
  renameSync(folder.path('docs/old.md'), folder.path('docs/new.md'))
  commit('2021-09-01T12:00:00Z')
  return {...folder, git, july}
}

test('the localized dates are in details, header values and placeholders', async () => {
  const options = 'enable_creation_date: true, type: datetime, locale: de, timezone: Europe/Paris'
  const {root, july} = repository(
    `{git-revision-date-localized: {${options}}}`,
    '{{git_creation_date_localized }}'
  )
  const site = await loadSite(root)
  expect(site.page('index.md').details.dates).toEqual({
    created: {iso: '2021-03-05T05:06:07+01:00', text: '5. März 2021 05:06:07', label: 'Erstellt'},
    updated: {iso: '2021-07-03T22:06:07+02:00', text: '3. Juli 2021 22:06:07'}
  })
  expect(site.page('index.md').meta).toMatchObject({
    git_revision_date_localized_hash: july,
    git_revision_date_localized_tag: 'v1',
    git_revision_date_localized_raw_custom: '03. Juli 2021',
    git_site_revision_date_localized_raw_iso_date: '2021-07-03'
  })
  expect((await site.render('index.md')).html).toContain(
    'title="5. März 2021 05:06:07 CET">5. März 2021 05:06:07</span>'
  )
  for (const path of ['new.md', odd]) {
    const {created, updated} = site.page(path).details.dates
    expect([created.iso, updated.iso]).toEqual(Array(2).fill('2021-03-05T05:06:07+01:00'))
  }
  expect(site.messages).toEqual([])
})

test('commits can be ignored, pages excluded and moves not followed', async () => {
  const options = 'ignored_commits_file: revs, exclude: ["--*"], enable_git_follow: false'
  const {root, path, july} = repository(`{git-revision-date-localized: {${options}}}`)
  writeFileSync(path('revs'), `# Formatting\n${july}\n`)
  const {pages} = await loadSite(root)
  expect(pages.map(({details}) => details?.dates.updated.text)).toEqual([
    'March 5, 2021',
    undefined,
    'September 1, 2021'
  ])
})

test("the plain plugin gives the author's day, and feeds take their dates from git too", async () => {
  const text = '{{ git_revision_date }} {{ git_revision_date.strftime("%d %B") }}'
  const site = await loadSite(
    repository('{git-revision-date: {as_datetime: true}}, rss', text).root
  )
  expect((await site.render('index.md')).html).toBe('<p>2021-07-04 04 July</p>')
  expect(site.page(odd).meta.revision_date).toBe('2021-03-04')
  const feed = (await site.outputs()).find(
    ({outputPath}) => outputPath === 'feed_json_updated.json'
  )
  expect(JSON.parse(feed.text).items[1]).toMatchObject({
    id: 'https://example.com/',
    date_published: '2021-03-05T04:06:07+00:00',
    date_modified: '2021-07-03T20:06:07+00:00'
  })
})

const all = 'git-revision-date-localized, git-revision-date, rss'

test('a shallow clone is one message', async () => {
  const {root, path, git} = repository(all)
  git('clone', '-q', '--depth', '1', pathToFileURL(root).href, 'clone')
  expect((await loadSite(path('clone'))).messages).toMatchObject([{ruleId: 'shallow-clone'}])
})

test('no repository is one message, and the date of the build shows only on request', async () => {
  const site = await siteWith(`site_url: https://example.com\nplugins: [${all}]`)
  expect(site.messages).toMatchObject([{ruleId: 'no-git-history'}])
  expect(site.pages[0].details.dates).toBeUndefined()

  const settings = 'plugins: [{git-revision-date-localized: {fallback_to_build_date: true}}]'
  const {pages} = await siteWith(settings, undefined, {env: {SOURCE_DATE_EPOCH: '86400'}})
  expect(pages[0].details.dates.updated.text).toBe('January 2, 1970')
})

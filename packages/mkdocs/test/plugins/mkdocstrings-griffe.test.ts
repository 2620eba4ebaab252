import {readdirSync, rmSync, writeFileSync} from 'node:fs'
import {writeDump} from '@pymd/mkdocstrings'
import {expect, test} from 'vitest'
import {apiSite, pantryFiles, projectWithGriffe, reasonsOf} from './mkdocstrings-site.js'

const docs = {'a.md': '::: pantry.Jar', 'b.md': '::: pantry.Shelf'}

test("Griffe is found in the project's environment, runs once, and imports nothing", async () => {
  const project = projectWithGriffe(docs)
  const site = await project.load()
  expect((await site.render('b.md')).html).toContain('A board on the wall.')
  expect(site.watch).toContain(project.path('src/pantry'))

  const [call, ...more] = project.calls()
  expect(more).toEqual([])
  expect(call.args).toEqual(
    expect.arrayContaining(['--no-inspection', `--search=${project.path('src')}`])
  )
  expect(call.cwd).not.toContain(project.root)
  expect(call.path).toBeUndefined()
})

test('the cache holds until a source changes, and a damaged one is dropped', async () => {
  const project = projectWithGriffe(docs)
  const runs = async () => {
    expect((await (await project.load()).render('a.md')).html).toContain('A jar with one thing')
    return project.calls().length
  }
  expect([await runs(), await runs()]).toEqual([1, 1])
  writeFileSync(project.path('src/pantry/tools/new.py'), '')
  expect([await runs(), await runs()]).toEqual([2, 2])

  const [name] = readdirSync(project.path('cache/pymd/griffe'))
  const kept = `cache/pymd/griffe/${name}`
  writeFileSync(project.path(kept), project.read(kept).replace('A jar with', 'A car with'))
  expect(await runs()).toBe(3)
})

test("what Griffe cannot read is a warning at each directive's line", async () => {
  const project = projectWithGriffe(
    {'a.md': '::: broken.a\n\n::: broken.b'},
    {'broken/__init__.py': '('}
  )
  const {messages} = await (await project.load()).render('a.md')
  expect(messages.map(({line}) => line)).toEqual([1, 3])
  expect(messages[0].reason).toContain('Syntax error: invalid syntax (__init__.py, line 3)')
  expect(project.calls()).toHaveLength(1)
})

test('without Griffe and a dump, one warning says what to install', async () => {
  const project = projectWithGriffe({...docs, 'c.md': '[`Jar`][pantry.Jar]'})
  rmSync(project.path('.venv'), {recursive: true})
  const site = await project.load()
  expect(site.messages).toMatchObject([
    {ruleId: 'no-griffe', note: expect.stringContaining('pip install griffe')}
  ])
  expect(await site.render('a.md')).toMatchObject({
    html: '<p><code>pantry.Jar</code></p>',
    messages: []
  })
  expect(await site.render('c.md')).toMatchObject({
    html: '<p><span><code>Jar</code></span></p>',
    messages: []
  })
})

test('the dump that the command writes stands in for Griffe', async () => {
  const project = projectWithGriffe(docs)
  const {html} = await (await project.load()).render('b.md')
  const dump = () => writeDump((plugin) => project.load({plugins: [plugin]}))
  expect(await dump()).toEqual([{isFailure: false, text: 'Wrote .pymd/api.jsonl: pantry'}])
  expect(project.read('.pymd/api.jsonl')).not.toContain(project.root)

  rmSync(project.path('.venv'), {recursive: true})
  await expect(dump()).rejects.toThrow('Griffe was not found')
  const site = await project.load()
  expect(site.messages).toEqual([])
  expect((await site.render('b.md')).html).toBe(html)
})

test.each([
  [{'src/pantry/errors.py': ''}, 'The sources of `pantry` have changed'],
  [{'.pymd/api.jsonl': pantryFiles()['.pymd/api.jsonl'].slice(0, 99)}, 'is not used'],
  [{'.pymd/api.jsonl': '{"format": 0}'}, 'not in the format of this version']
])('an outdated or damaged dump is a warning (%#)', async (files, reason) => {
  expect(reasonsOf(await apiSite(docs, {files}))[0]).toContain(reason)
})

test('sanitized pages cannot make Griffe run', async () => {
  const project = projectWithGriffe(docs)
  const site = await project.load({markdown: (options) => ({...options, safeMode: 'escape'})})
  expect(reasonsOf(site)).toEqual([expect.stringContaining('sanitized pages')])
  expect(project.calls()).toEqual([])
})

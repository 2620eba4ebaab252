import {mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {afterAll, expect, test, vi} from 'vitest'
import {htmlProcessor, toHtml} from '../../../../test/support/pipeline.js'
import {onBothParsers} from '../../../../test/support/plugin-suite.js'
import remarkAttrList from '../../../attr-list/dist/index.js'
import {Markdown} from '../../../markdown/dist/index.js'
import data from '../../dist/emoji/data.cjs'
import {iconFiles} from '../../dist/emoji/icon-files-node.js'
import remarkEmoji from '../../dist/emoji/index.js'

const material = {emojiIndex: 'material', emojiGenerator: 'svg'}
const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'icons-')))
const logo = join(cwd, 'icons/brand/logo.svg')
mkdirSync(join(cwd, 'icons/brand'), {recursive: true})
writeFileSync(
  logo,
  '<?xml version="1.0"?>\n<!-- Made by a tool -->\n<svg viewBox="0 0 1 1"><linearGradient id="a"/><text stroke-width="2">a &amp; b</text></svg>\n'
)
writeFileSync(join(cwd, 'outside.svg'), '<svg></svg>')
symlinkSync(join(cwd, 'outside.svg'), join(cwd, 'icons/outside.svg'))
symlinkSync(join(cwd, 'icons/brand'), join(cwd, 'icons/brand/circle'))
const custom = {...material, cwd, options: {customIcons: ['icons', 'absent']}}
afterAll(() => rmSync(cwd, {recursive: true}))

test.each([':material-home:', ':fontawesome-solid-check:', ':octicons-dot-16:', ':simple-git:'])(
  '%s is inline SVG without raw HTML, a size, an id or a title',
  (name) => {
    const processor = unified().use(remarkParse).use(remarkEmoji, material)
    const html = String(processor.use(remarkRehype).use(rehypeStringify).processSync(name))
    expect(html).toMatch(/^<p><span class="twemoji"><svg [^>]*viewBox="0 0 .*<path d="/)
    expect(html).not.toMatch(/ (?:id|width|fill)=|<title/)
  }
)

test('a custom icon is read from its folder, and listed for watchers', () => {
  const processor = htmlProcessor([remarkEmoji(custom)])
  for (const file of [1, 2].map(() => processor.processSync(':brand-logo:'))) {
    expect(String(file)).toBe(
      '<p><span class="twemoji"><svg viewBox="0 0 1 1"><linearGradient id="a"></linearGradient><text stroke-width="2">a &#x26; b</text></svg></span></p>'
    )
    expect(file.data.pymd.includes).toEqual([logo])
  }
})

test('a link out of the folder is no icon', () => {
  expect(toHtml(':outside:', [remarkEmoji(custom)])).toBe('<p>:outside:</p>')
})

test('untrusted text gets the sets, and no custom icon', () => {
  const markdown = new Markdown({
    extensions: ['pymdownx.emoji', 'bleach(whitelist=pymd)'],
    extensionConfigs: {'pymdownx.emoji': custom}
  })
  expect(markdown.convert(':brand-logo: :material-home:')).toMatch(
    /^<p>:brand-logo: <span class="twemoji"><svg .*<path d="/
  )
})

test('a set that is not installed gives one warning', () => {
  const spy = vi.spyOn(iconFiles, 'findPackage').mockReturnValue(undefined)
  const file = htmlProcessor([remarkEmoji(material)]).processSync('a :simple-git: :simple-go:')
  spy.mockRestore()
  expect(String(file)).toBe('<p>a :simple-git: :simple-go:</p>')
  expect(file.messages).toMatchObject([{name: '1:3-1:15', ruleId: 'missing-package'}])
  expect(file.messages[0].reason).toContain('`simple-icons`')
})

test('icons stop at the budget', () => {
  const file = htmlProcessor([remarkEmoji(material)]).processSync(':simple-gnu:'.repeat(1000))
  expect(String(file).length).toBeLessThan(3e6)
  expect(file.messages).toMatchObject([{ruleId: 'repeat-limit'}])
})

test('searching the data finds what parsing it does', () => {
  const search = iconFiles.searchJson('emoji-toolkit/emoji_strategy.json')
  const sample = Object.values(data.loadToolkit()).filter((_, index) => index % 20 === 0)
  expect(sample.map(({shortname}) => search(shortname))).toEqual(sample)
  expect(search(':no_such_name:')).toBeUndefined()
  // More names than are searched for.
  const html = toHtml(sample.map(({shortname}) => shortname).join(' '), [remarkEmoji(material)])
  expect(html.match(/<img/g).length).toBeGreaterThan(180)
})

test('Python names work', () => {
  const config = {
    emoji_index: 'materialx.emoji.twemoji',
    emoji_generator: 'material.extensions.emoji.to_svg',
    options: {image_path: '/e/'}
  }
  const options = {extensions: ['pymdownx.emoji'], extension_configs: {'pymdownx.emoji': config}}
  expect(new Markdown(options).convert(':pizza:')).toContain('class="twemoji" src="/e/1f355.svg"')
})

onBothParsers('%s', (_, base) => {
  test('an index and a generator can be functions', () => {
    const plugin = remarkEmoji({
      emojiIndex: ({size}) => ({
        name: `own${size}`,
        emoji: {':yes:': {name: 'Yes', unicode: '2713'}},
        aliases: {':ok:': ':yes:'}
      }),
      emojiGenerator: ({index, shortname, alias, alt}) => `<${index} ${shortname} ${alias} ${alt}>`,
      options: {size: 2}
    })
    expect(toHtml(':ok: :smile:', [...base, plugin])).toBe(
      '<p>&#x3C;own2 :yes: :ok: ✓> :smile:</p>'
    )
  })

  test('beside remark-directive, in either order, known names are emoji', () => {
    const plugins = [remarkEmoji({emojiGenerator: 'alt'}), remarkDirective]
    for (const order of [plugins, plugins.toReversed()]) {
      expect(toHtml('a ::: ::pizza::pizza:', [...base, ...order])).toBe('<p>a ::: :🍕🍕</p>')
    }
  })

  test('`strict` fails with the unknown names', () => {
    expect(() =>
      toHtml(':smile: :nope: :nah: :nope:', [...base, remarkEmoji({strict: true})])
    ).toThrow(/^Unknown emoji: `:nope:`, `:nah:`$/)
  })

  test('an attribute list goes to an image, and not to a character', () => {
    const render = (options) =>
      toHtml(':pizza:{.big}', [...base, remarkAttrList, remarkEmoji(options)])
    expect(render({})).toContain('class="emojione big"')
    expect(render({emojiGenerator: 'alt'})).toBe('<p>🍕{.big}</p>')
  })
})

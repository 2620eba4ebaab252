import rehypeBleach from '@pymd/rehype-bleach'
import remarkToc from '@pymd/remark-toc'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {clean, delinkify, linkify, Markdown, markdown} from '../dist/index.js'

const withConfig = (name, config, text) =>
  markdown(text, {extensions: [name], extension_configs: {[name]: config}})

describe('Markdown', () => {
  test('has the results of the last document only', () => {
    const md = new Markdown({extensions: ['meta', 'toc', 'footnotes']})
    md.convert('Title: A\n\n# One\n\nx[^y]', 'a.md')
    expect(md.meta).toEqual({title: ['A']})
    expect(md.Meta).toBe(md.meta)
    expect(md.toc).toContain('<a href="#one">One</a>')
    expect(md.tocTokens).toMatchObject([{id: 'one', level: 1}])
    expect(md.messages).toMatchObject([{file: 'a.md', line: 5, column: 2}])

    expect(md.convert('# One')).toBe('<h1 id="one">One</h1>')
    expect([md.meta, md.messages]).toEqual([{}, []])
    expect(md.reset()).toBe(md)
    expect([md.toc, md.tocTokens]).toEqual(['', []])
  })

  test('takes blank text and a byte-order mark, but nothing other than a string', () => {
    expect(markdown(' \n')).toBe('')
    expect(markdown('\uFEFF# a')).toBe('<h1>a</h1>')
    expect(() => markdown(undefined)).toThrow('Markdown: the text must be a string, not undefined')
  })

  test.each([
    ['XHTML', '<hr />'],
    ['xhtml1', '<hr />'],
    ['xhtml5', '<hr />'],
    ['html', '<hr>'],
    ['html4', '<hr>'],
    ['HTML5', '<hr>']
  ])('outputFormat %s', (outputFormat, html) => {
    expect(markdown('***', {outputFormat})).toBe(html)
  })

  test.each([
    [{tab_length: '2'}, '  a', '<pre><code>a\n</code></pre>'],
    [{lazy_ol: 'False'}, '3. a', '<ol start="3">\n<li>a</li>\n</ol>'],
    [{smart_emphasis: false}, 'a_b_c', '<p>a<em>b</em>c</p>'],
    [{enable_attributes: 'yes'}, '{@id=x}a', '<p id="x">a</p>'],
    [{}, '{@id=x}a', '<p>{@id=x}a</p>'],
    [{dialect: false}, '#a', '<p>#a</p>'],
    [{dialect: false, lazyOl: false}, '3. a', '<ol start="3">\n<li>a</li>\n</ol>'],
    [{dialect: false, extensions: ['nl2br']}, 'a\r\nb&#10;c', '<p>a<br />\nb\nc</p>'],
    [{dialect: {headings: 'no'}}, '#a', '<p>#a</p>'],
    [{dialect: {block_level_tags: ['x-box']}}, '<x-box>*a*</x-box>', '<x-box>*a*</x-box>']
  ])('%j', (options, text, html) => {
    expect(markdown(text, options)).toBe(html)
  })

  test.each([
    [{output: 'x'}, /Markdown: unknown option `output`; it accepts extensions/],
    [{outputFormat: 'pdf'}, /`outputFormat` accepts xhtml/],
    [{lazyOl: 'maybe'}, /`lazyOl` accepts a boolean, not "maybe"/],
    [{lazyOl: true, lazy_ol: false}, /`lazyOl` and `lazy_ol` are one option/],
    [{safeMode: 'strip'}, /`safeMode` accepts/],
    [{dialect: false, tabLength: 2}, /`tabLength` cannot apply with `dialect: false`/],
    [{dialect: false, extensions: ['legacy_em']}, /`legacy_em` cannot apply/],
    [
      {dialect: {lists: false}, lazyOl: true},
      /`lazyOl` cannot apply with `dialect: {lists: false}`/
    ],
    [{extensions: ['legacy_em'], smartEmphasis: true}, /`legacy_em` is `smartEmphasis: false`/],
    [{extensions: 'toc'}, /`extensions` accepts a list/],
    [{extensions: [7]}, /an extension is a name, a plugin or \[plugin, options\], not 7/],
    [
      {extensions: ['tocs']},
      /unknown extension "tocs"; the known ones are abbr, admonition, .*wikilinks/
    ],
    [{extensions: ['toc(2)']}, /cannot read the options/],
    [{extensions: ['toc(baselevel=x)']}, /remarkToc: option `baselevel` accepts an integer/],
    [{extensions: ['nl2br(a=1)']}, /nl2br: unknown option `a`/],
    [{extensions: ['legacy_em(a=1)']}, /legacy_em: unknown option `a`/],
    [{extensions: ['extra'], extensionConfigs: {extra: {toc: {}}}}, /extra: unknown option `toc`/],
    [
      {extensions: ['extra'], extensionConfigs: {extra: {tables: 1}}},
      /tables: options must be a map/
    ],
    [{extensions: ['extra'], extensionConfigs: {extra: {tables: {a: 1}}}}, /unknown option `a`/],
    [
      {extensionConfigs: {bleach: {strip: true}}},
      /`bleach` has options but is not among the extensions/
    ]
  ])('refuses %j', (options, message) => {
    expect(() => new Markdown(options)).toThrow(message)
  })
})

describe('extensions', () => {
  test.each([
    [['markdown.extensions.toc'], {'markdown.extensions.toc': {baselevel: 2}}],
    [['markdown.extensions.toc:TocExtension'], {toc: {baselevel: '2'}}],
    [['toc(baselevel=2, permalink=false)'], {toc: {baselevel: 5}}],
    [[['toc', {baselevel: 2}]], undefined],
    [['toc', [remarkToc, {baselevel: 2}], 'toc'], undefined],
    [['toc'], [['toc', [['baselevel', 2]]]]],
    [
      ['toc'],
      new Map([
        ['toc', new Map([['baselevel', 2]])],
        ['smarty', {}]
      ])
    ]
  ])('%j with %j', (extensions, extensionConfigs) => {
    expect(markdown('# a', {extensions, extensionConfigs})).toBe('<h2 id="a">a</h2>')
  })

  test('quotes protect commas in a name', () => {
    expect(markdown('[TOC]', {extensions: ['toc(title="a, b",toc_class=c)']})).toContain(
      '<div class="c"><span class="toctitle">a, b</span>'
    )
  })

  test.each([
    ['True', '¶'],
    [1, '¶'],
    ['#', '#'],
    [0, undefined],
    ['off', undefined],
    [null, undefined]
  ])('permalink: %j', (permalink, text) => {
    expect(/>([^<>]*)<\/a>/.exec(withConfig('toc', {permalink}, '# a'))?.[1]).toBe(text)
  })

  test.each([
    ['toc', {slugify: 'slugify_unicode'}, '# é', 'id="é"'],
    ['toc', {slugify: 'markdown.extensions.toc.slugify_unicode'}, '# é', 'id="é"'],
    ['toc', {slugify: 'markdown.extensions.toc.slugify'}, '# é', 'id="e"'],
    ['toc', {title: 'No'}, '[TOC]', '>No</span>'],
    ['toc', {title: 2024}, '[TOC]', '>2024</span>'],
    ['footnotes', {BACKLINK_TEXT: 'up', UNIQUE_IDS: 'no'}, '[^a]\n\n[^a]: b', '#fnref:a" title'],
    ['footnotes', {uniqueIds: '1'}, '[^a]\n\n[^a]: b', 'id="fn:1-a"'],
    ['abbr', {glossary: {MY_KEY: 'yes'}}, 'MY_KEY', '<abbr title="yes">MY_KEY</abbr>'],
    ['smarty', {smart_dashes: 'n', substitutions: {'left-double-quote': '„'}}, '"a" --', '„a” --'],
    [
      'codehilite',
      {linenums: 'None', hl_lines: '2', guess_lang: 'no'},
      '    a\n    b',
      '<span class="hll">b'
    ],
    [
      'mdx_bleach',
      {ALLOWED_TAGS: new Set(['p', 'b']), strip: 'True'},
      '<b>a</b> *c*',
      '<p><b>a</b> c</p>'
    ],
    [
      'bleach',
      {tags: ['x_y'], attributes: {x_y: ['a_b']}, strip: 1},
      '<x_y a_b="1">c</x_y>',
      'a_b="1"'
    ]
  ])('%s with %j', (name, config, text, part) => {
    expect(withConfig(name, config, text)).toContain(part)
  })

  test('a member of extra is applied once, with the options of both', () => {
    const html = markdown('a[^b]\n\n[^b]: c', {
      extensions: ['footnotes', 'extra'],
      extensionConfigs: {
        footnotes: {SEPARATOR: '-'},
        extra: {footnotes: {SEPARATOR: '_', BACKLINK_TEXT: 'up'}}
      }
    })
    expect(html.match(/<li id="[^"]*"|>up</g)).toEqual(['<li id="fn-b"', '>up<'])
  })

  test('takes remark plugins, with options and in presets', () => {
    const extensions = [{plugins: [[remarkGfm, {singleTilde: false}]]}]
    expect(markdown('~~a~~ ~b~', {extensions})).toBe('<p><del>a</del> ~b~</p>')
    expect(markdown('~~a~~', {extensions: [[remarkGfm, false]]})).toBe('<p>~~a~~</p>')
  })

  test("keeps GFM's footnotes and task lists", () => {
    const html = markdown('- [x] a[^b]\n\n[^b]: c', {extensions: [remarkGfm]})
    expect(html).toContain('<input checked="checked" disabled="disabled" type="checkbox" />')
    expect(html).toContain('<li id="user-content-fn-b">')
  })

  test('runs rehype plugins on the HTML tree', () => {
    expect(markdown('# a', {extensions: [rehypeSlug]})).toBe('<h1 id="a">a</h1>')
    expect(markdown('# a', {rehypePlugins: [[rehypeSlug, {prefix: 'p-'}]]})).toBe(
      '<h1 id="p-a">a</h1>'
    )
  })

  test('leaves the content of SVG and styles to their own rules', () => {
    const text = '<style>a > b {}</style>\n\n<div><svg viewBox="0 0 1 1"></svg></div>'
    expect(markdown(text, {rehypePlugins: [rehypeRaw]})).toBe(text)
  })
})

describe('sanitizing', () => {
  const text = '<div>\n  *a*\n</div>\n\nb <i>c</i>'

  test.each([
    [{safeMode: true}, '<p>[HTML_REMOVED]</p>\n<p>b [HTML_REMOVED]c[HTML_REMOVED]</p>'],
    [
      {safe_mode: 'replace', html_replacement_text: '<x>'},
      '<p>&lt;x&gt;</p>\n<p>b &lt;x&gt;c&lt;x&gt;</p>'
    ],
    [{safeMode: 'remove'}, '<p>b c</p>'],
    [
      {safeMode: 'escape'},
      '<p>&lt;div&gt;\n  *a*\n&lt;/div&gt;</p>\n<p>b &lt;i&gt;c&lt;/i&gt;</p>'
    ],
    [{safeMode: 'False'}, '<div>\n  *a*\n</div>\n\n<p>b <i>c</i></p>']
  ])('%j', (options, html) => {
    expect(markdown(text, options)).toBe(html)
  })

  test('md_in_html elements are raw HTML in safe mode', () => {
    const md = new Markdown({safeMode: true, extensions: ['extra', 'toc']})
    expect(md.convert('<div markdown="1">\n# a\n</div>')).toBe('<p>[HTML_REMOVED]</p>')
    expect(md.tocTokens).toEqual([])
  })

  test.each([{safeMode: 'escape'}, {extensions: ['bleach(whitelist=pymd)']}])(
    '%j takes out script',
    (options) => {
      const extensions = [
        'meta',
        'toc',
        'wikilinks',
        'attr_list',
        'legacy_attrs',
        ...(options.extensions ?? [])
      ]
      const md = new Markdown({...options, extensions})
      const html = md.convert(
        'wiki_base_url: javascript:x//\n\n# a <img src=x onerror=x>\n\n[[b]] [c](javascript:x) *d*{: onclick=x .e } **f**{@onclick=x}'
      )
      expect(html).toContain('<em class="e">d</em> <strong>f</strong>')
      expect(html + md.toc + md.tocTokens[0].html).not.toMatch(
        /<[^>]*(?:javascript|onclick|onerror)/
      )
    }
  )

  test("the sanitizer runs after users' plugins, and after those that they add", () => {
    const addHandler = () => (tree) => {
      tree.children[0].properties.onClick = 'x'
    }
    function nested() {
      this.use(function deeper() {
        this.use(addHandler)
      })
    }
    expect(markdown('a', {extensions: [nested]})).toBe('<p onclick="x">a</p>')
    expect(markdown('a', {extensions: ['bleach', nested]})).toBe('<p>a</p>')
    expect(markdown('a', {extensions: [rehypeBleach], rehypePlugins: [addHandler]})).toBe(
      '<p>a</p>'
    )
  })

  test("the string functions take Python's spellings", () => {
    expect(
      clean('<p>a</p><!--b--><u>c</u>', {ALLOWED_TAGS: ['p'], strip: 'yes', strip_comments: false})
    ).toBe('<p>a</p><!--b-->c')
    expect(
      linkify('<b>example.com</b> a@example.com', {skip_tags: ['b'], parse_email: 'True'})
    ).toBe('<b>example.com</b> <a href="mailto:a@example.com">a@example.com</a>')
    expect(delinkify('<a href="/a">b</a>', {allow_relative: 'no'})).toBe('b')
    expect(() => clean('', {tag: []})).toThrow('clean: unknown option `tag`')
    expect(() => clean('', {whitelist: 'all'})).toThrow('`whitelist` accepts "pymd"')
  })
})

import {describe, expect, test} from 'vitest'
import {navLines} from '../support/site.js'
import {apiSite, entryOf, idsOf, reasonsOf, textOf, wordsOf} from './mkdocstrings-site.js'

const noSource = {show_source: false}

async function membersOf(identifier, options) {
  const {tocTokens} = await entryOf(identifier, {show_root_toc_entry: false, ...options})
  return tocTokens.map(({name}) => name).join(' ')
}

async function signaturesOf(identifier, options) {
  const shown = {show_root_heading: true, separate_signature: true, members: false, ...options}
  const {html} = await entryOf(identifier, shown)
  return [...html.matchAll(/"doc-signature highlight">\n(.*?)\n<\/code>/gs)].map(([, code]) =>
    textOf(code)
  )
}

describe('members', () => {
  test.each([
    ['pantry', {}, 'Units VERSION Jar PantryError Shelf restock'],
    [
      'pantry',
      {members_order: '__all__', group_by_category: false},
      'Units Shelf Jar restock VERSION PantryError'
    ],
    ['pantry', {members: ['restock', 'tools'], show_submodules: true}, 'Units restock tools'],
    ['pantry.shelf.Shelf', {}, 'is_full limit width __init__ __len__ order take'],
    [
      'pantry.shelf.Shelf',
      {members_order: 'source'},
      'limit width is_full __init__ take order __len__'
    ],
    ['pantry.Shelf', {filters: ['!^_', '^_dust\\Z']}, 'is_full limit width _dust order take'],
    ['pantry.Shelf', {filters: ['^[ot]']}, 'order take'],
    [
      'pantry.Shelf',
      {filters: ['^c'], show_if_no_docstring: true, inherited_members: true},
      'clear count'
    ],
    ['pantry.Shelf', {members: false, inherited_members: ['clear']}, 'clear'],
    ['pantry.Shelf', {members: ['take', 'count', 'limit']}, 'limit take count'],
    ['pantry.Shelf', {filters: ['^__'], merge_init_into_class: true}, '__len__'],
    ['pantry.Jar', {show_category_heading: true}, 'Attributes']
  ])('%s with %j', async (identifier, options, expected) => {
    expect(await membersOf(identifier, options)).toBe(expected)
  })
})

describe('headings', () => {
  test('an entry without a heading has an anchor, and is in the table of contents', async () => {
    const {html, tocTokens} = await entryOf('pantry.restock')
    expect(html).toContain('<a data-toc-level="2" id="pantry.restock"></a>')
    expect(html).toContain('<h3 id="pantry.restock--order">Order</h3>')
    expect(idsOf(tocTokens)).toEqual(['pantry.restock', 'pantry.restock--order'])
  })

  test('a heading has the signature, the labels and a badge', async () => {
    const options = {
      show_root_heading: true,
      show_symbol_type_heading: true,
      show_symbol_type_toc: true
    }
    const {html, tocTokens} = await entryOf('pantry.Shelf.order', {...options, heading_level: 4})
    const [heading] = /<h4 [^>]*id="pantry.Shelf.order".*<\/h4>/.exec(html)
    expect(wordsOf(heading)).toBe('pantry.Shelf.order(count, **extras) async classmethod')
    expect(heading).toContain('doc-symbol doc-symbol-heading doc-symbol-method')
    expect(tocTokens[0].name).toBe('order')
    expect(tocTokens[0]['data-toc-label']).toContain('doc-symbol-toc doc-symbol-method')
  })

  test('parameters can have headings, and the root a name of its own', async () => {
    const options = {
      parameter_headings: true,
      show_root_heading: true,
      heading: 'A <b>',
      toc_label: 'B'
    }
    const {html, tocTokens} = await entryOf('pantry.Shelf.take', options)
    expect(html).toContain('>A &lt;b&gt;</h2>')
    expect(tocTokens[0].name).toBe('B')
    expect(idsOf(tocTokens[0].children)).toEqual([
      'pantry.Shelf.take(key)',
      'pantry.Shelf.take(strict)'
    ])
  })
})

describe('signatures', () => {
  test('overloads come first, with their types', async () => {
    expect(
      await signaturesOf('pantry.Shelf.take', {
        modernize_annotations: true,
        signature_crossrefs: true
      })
    ).toEqual([
      'take(key: int) -> Jar',
      'take(key: str, /, strict: bool = ...) -> Jar | None',
      'take(key, /, strict=True)'
    ])
  })

  test("a dataclass has its fields' signature", async () => {
    expect(await signaturesOf('pantry.Jar', {merge_init_into_class: true})).toEqual([
      'Jar(label, grams=0, lid=Lid.SCREW, notes=list())'
    ])
  })

  test.each([
    [{line_length: 80}, 'order(count: Annotated[int, positive], **extras: Any) -> Shelf'],
    [
      {unwrap_annotated: true, annotations_path: 'source'},
      'order(count: int, **extras: t.Any) -> Shelf'
    ],
    [{}, 'order(\n    count: Annotated[int, positive], **extras: Any\n) -> Shelf'],
    [
      {line_length: 40},
      'order(\n    count: Annotated[int, positive],\n    **extras: Any,\n) -> Shelf'
    ]
  ])('types and wrapping with %j', async (options, expected) => {
    const typed = {show_signature_annotations: true, ...options}
    expect(await signaturesOf('pantry.Shelf.order', typed)).toEqual([expected])
  })

  test('a long value gets a line for each item, and stays text', async () => {
    expect(await signaturesOf('pantry.shelf.DEFAULTS', {annotations_path: 'source'})).toEqual([
      "DEFAULTS = {\n    'tag': '<b>',\n    'sizes': (1, 2),\n    'pick': lambda jar, *, n=1: jar.grams * -n,\n}"
    ])
    const settings = 'markdown_extensions: [smarty, attr_list]'
    const {html} = await entryOf('pantry.shelf.DEFAULTS', {show_root_heading: true}, {settings})
    expect(html).toContain('<span class="s1">\'&lt;b&gt;\'</span>')
  })

  test('types link to where their class is shown', async () => {
    const options =
      '{separate_signature: true, signature_crossrefs: true, show_signature_annotations: true}'
    const site = await apiSite({
      'a.md': `::: pantry.shelf\n    options: ${options}`,
      'b.md': '::: pantry.Jar'
    })
    expect((await site.render('a.md')).html).toContain(
      '<a class="autorefs autorefs-internal" href="../b/#pantry.Jar" title="pantry._impl.jars.Jar"><span class="n">Jar</span></a>'
    )
  })
})

describe('docstrings', () => {
  const start = 'Take a jar down. '
  test.each([
    [
      'table',
      'Parameters: Name Type Description Default key int | str Its place, or its label. A label is faster. required strict Whether to fail. True Returns: Type Description Jar The jar.'
    ],
    [
      'list',
      'Parameters: key (int | str) – Its place, or its label. A label is faster. strict – Whether to fail. Returns: Jar – The jar.'
    ],
    [
      'spacy',
      'PARAMETER DESCRIPTION key Its place, or its label. A label is faster. TYPE: int | str strict Whether to fail. DEFAULT: True RETURNS DESCRIPTION Jar The jar.'
    ]
  ])('sections as a %s', async (style, expected) => {
    const hidden = {show_docstring_raises: false, show_docstring_examples: false, ...noSource}
    const {html} = await entryOf('pantry.Shelf.take', {docstring_section_style: style, ...hidden})
    expect(wordsOf(html)).toBe(start + expected)
  })

  test("a directive's own style holds for its object", async () => {
    const directive = (name, style) =>
      `::: pantry.tools.${name}\n    options: {docstring_style: ${style}, docstring_section_style: list}\n`
    const site = await apiSite({
      'a.md': '::: pantry.Jar',
      'b.md': directive('weigh', 'numpy') + directive('pour', 'sphinx')
    })
    const words = wordsOf((await site.render('b.md')).html)
    expect(words).toContain('Parameters: jar (Jar) – The jar.')
    expect(words).toContain('Raises: ValueError – If they are the same.')
  })

  test('notes, bases, examples and the source', async () => {
    const {html} = await entryOf('pantry.Shelf', {members: ['take']})
    expect(html).toMatch(/<details class="warning" open[^>]*>\s*<summary>Mind your head<\/summary>/)
    expect(html).toContain('<p>It <em>may</em> sag.</p>')
    expect(wordsOf(html)).toContain('Bases: Store A board')
    expect(textOf(html)).toContain(">>> shelf.take(0)\nJar('salt')")
    expect(wordsOf(html)).toMatch(
      /Source code in src\/pantry\/shelf.py ?66 67 .* 86 ?def take\(self, key/
    )
  })

  test('summaries, a diagram of the ancestors, and other languages', async () => {
    const options = {
      summary: {functions: true},
      show_inheritance_diagram: true,
      filters: ['take'],
      ...noSource
    }
    const {html} = await entryOf('pantry.Shelf', options, {plugin: {locale: 'zh'}})
    expect(wordsOf(html)).toContain('方法： 名称 描述 take Take a jar down.')
    expect(wordsOf(html)).toContain('flowchart TD c0["Shelf"] c1["Store"] c1 --> c0')
  })

  test('backlinks say where an object is used', async () => {
    const docs = {
      'a.md': '# A\n\n## Uses\n\n[jar][pantry.Jar]',
      'b.md': '# B\n\n::: pantry.Jar\n::: pantry.Shelf.take'
    }
    const site = await apiSite(docs, {plugin: {handlers: {python: {options: {backlinks: 'tree'}}}}})
    const {html} = await site.render('b.md')
    expect(wordsOf(html)).toContain('Referenced by: A Uses Returned by: B take')
    expect(html).toContain('<a href="../a/#uses">Uses</a>')
  })
})

describe('directives', () => {
  test.each([
    ['Before\n::: pantry.Jar\nafter', 'h2'],
    [':::pantry.Jar\n\n    options:\n      heading_level: 3', 'h3'],
    ['#### ::: pantry.Jar', 'h4'],
    ['!!! note\n    ::: pantry.Jar\n        rendering:\n          heading_level: 5', 'h5']
  ])('%j', async (text, tag) => {
    const plugin = {handlers: {python: {rendering: {show_root_heading: true}}}}
    const site = await apiSite(
      {'index.md': text},
      {plugin, settings: 'markdown_extensions: [admonition]'}
    )
    const page = await site.render('index.md')
    expect(page.html).toContain(`<${tag} class="doc doc-heading" id="pantry.Jar"`)
    expect(page.html).not.toMatch(/:::|heading_level/)
    expect(page.messages).toEqual([])
  })

  test("code and Starlight's asides are no directives", async () => {
    const site = await apiSite({
      'index.md': '```\n::: pantry\n```\n\n    ::: pantry\n\n:::note\nA\n:::'
    })
    const {html, messages} = await site.render('index.md')
    expect([html.match(/:::/g).length, messages]).toEqual([4, []])
  })

  test.each([
    ['::: pantry.Shelf.constructor', '`pantry.Shelf` has no `constructor`'],
    ['::: pantry.Decimal', 'imported from `decimal.Decimal`'],
    ['::: --help', '`--help` is not the name of a Python package'],
    ['::: pantry\n    options: [', 'not valid YAML'],
    [
      '::: pantry.Jar\n    options: {heading_level: deep}',
      '`heading_level` is ignored; it takes a whole number'
    ],
    ['::: pantry.Jar\n    options: {filters: ["("]}', '`filters` is ignored'],
    ['::: Shelf\n    handler: crystal', 'the entries of `crystal` are left out']
  ])('%j is a warning at its line', async (text, reason) => {
    const page = await (await apiSite({'index.md': `# A\n\n${text}\n\nThe rest`})).render(
      'index.md'
    )
    expect(page.messages).toMatchObject([{line: 3, reason: expect.stringContaining(reason)}])
    expect(page.html).toContain('<p>The rest</p>')
  })
})

describe('the site', () => {
  test('other handlers, extensions and templates get one warning each', async () => {
    const handlers = {crystal: {}, python: {options: {extensions: ['a', {b: {}}]}}}
    const docs = {'index.md': '::: pantry.Jar\n::: A\n    handler: crystal'}
    const site = await apiSite(docs, {plugin: {custom_templates: 'templates', handlers}})
    expect(site.messages.map(({ruleId}) => ruleId)).toEqual([
      'api-handler',
      'api-templates',
      'api-python',
      'api-python'
    ])
    expect(reasonsOf(await site.render('index.md'))).toEqual([])
  })

  test('`modulePages` makes a page for each public module, and is named to who needs it', async () => {
    const more = {
      plugins: [{'gen-files': {scripts: ['gen.py']}}],
      files: {'gen.py': 'f"::: {name}"'}
    }
    const without = await apiSite({'index.md': ''}, more)
    expect(without.messages.find(({ruleId}) => ruleId === 'module-pages').note).toContain(
      'modulePages'
    )

    const own = {modulePages: {packages: ['pantry']}}
    const site = await apiSite({'index.md': '[x][pantry.tools.Scale]'}, {...more, own})
    expect(site.pages.map(({url, title}) => `${url} ${title}`).sort()).toEqual([
      ' Home',
      'reference/pantry/ pantry',
      'reference/pantry/errors/ errors',
      'reference/pantry/shelf/ shelf',
      'reference/pantry/tools/ tools'
    ])
    expect((await site.render('index.md')).html).toContain(
      '"reference/pantry/tools/#pantry.tools.Scale"'
    )
    expect(site.messages.map(({ruleId}) => ruleId)).not.toContain('module-pages')
  })

  test('`literate-nav` gets a list of those pages', async () => {
    const own = {modulePages: {packages: ['pantry'], folder: 'api'}}
    const site = await apiSite(
      {'index.md': ''},
      {own, plugins: ['literate-nav'], settings: 'nav: [API: api/]'}
    )
    expect(navLines(site.nav)).toEqual([
      'API:',
      '  pantry:',
      '    pantry -> api/pantry/',
      '    errors -> api/pantry/errors/',
      '    shelf -> api/pantry/shelf/',
      '    tools -> api/pantry/tools/'
    ])
  })
})

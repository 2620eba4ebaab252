import assert from 'node:assert/strict'

const body = `Note: keep me

## Café & tea

See [[Main Page]].

## Café & tea
`

/** One page with each kind of header. Their first paragraph looks like another. */
export const pages = {
  'content/tides.md': `Title: Tides\nTags: sea, moon\nwiki_base_url: /w/\n\n${body}`,
  'content/waves.md': `---\ntitle: Waves\ntags: [sea, moon]\nwiki_base_url: "/w/"\n---\n${body}`
}

const entries = ['cafe-tea', 'cafe-tea_1'].map((id) => ({id, text: 'Café & tea'}))

function checkHtml(html) {
  assert.match(html, /<p>Note: keep me<\/p>/)
  assert.match(html, /<h2 id="cafe-tea">.*<h2 id="cafe-tea_1">/s)
  assert.match(html, /href="\/w\/Main_Page\/"/)
  assert.doesNotMatch(html, /wiki_base_url:/)
}

function checkPosts(posts) {
  assert.deepEqual(posts.map(({title}) => title).sort(), ['Tides', 'Waves'])
  for (const {html, tags, toc} of posts) {
    checkHtml(html)
    assert.deepEqual(tags, ['sea', 'moon'])
    assert.deepEqual(
      toc.map(({id, text}) => ({id, text})),
      entries
    )
  }
}

/** By the heading of each recipe, a function that builds it and checks what the host gives. */
export const checks = {
  Velite(project) {
    project.run('velite', '--strict')
    const posts = JSON.parse(project.read('.velite/posts.json'))
    checkPosts(posts)
    for (const {excerpt} of posts) assert.match(excerpt, /^Note: keep me/)
  },

  'Content Collections'(project) {
    checkPosts(
      project.evaluate(`import {createBuilder} from '@content-collections/core'
        await (await createBuilder('content-collections.ts')).build()
        result((await import('./.content-collections/generated/index.js')).allPosts)`)
    )
  },

  Fumadocs(project) {
    checkPosts(
      project.evaluate(`import {register} from 'fumadocs-mdx/node'
        import {renderToStaticMarkup as render} from 'react-dom/server'
        register()
        const names = ['tides', 'waves']
        const docs = await Promise.all(names.map((name) => import(\`./content/\${name}.md?collection=docs\`)))
        result(docs.map(({default: Page, frontmatter, toc}) => ({
          ...frontmatter,
          html: render(Page({})),
          toc: toc({}).map(({url, title}) => ({id: url.slice(1), text: render(title).replace('&amp;', '&')}))
        })))`)
    )
  },

  Astro(project) {
    project.write({
      'src/pages/posts.json.js': `import {getCollection, render} from 'astro:content'
        const describe = async (entry) => ({
          ...entry.data,
          html: entry.rendered.html,
          toc: (await render(entry)).headings.map(({slug, text}) => ({id: slug, text}))
        })
        export const GET = async () =>
          Response.json(await Promise.all((await getCollection('posts')).map(describe)))`
    })
    project.run('astro', 'build', '--force')
    checkPosts(JSON.parse(project.read('dist/posts.json')))
  },

  'Next.js'(project) {
    project.write({
      'printed.config.js': project.read('next.config.js'),
      // A build would otherwise go online to look for advisories.
      'next.config.js': `import printed from './printed.config.js'
        export default {...printed, experimental: {agentUpgrade: false}}`,
      'app/layout.jsx': 'export default ({children}) => <html><body>{children}</body></html>',
      'app/waves/page.md': pages['content/waves.md']
    })
    project.run('next', 'build')
    const html = project.read('.next/server/app/index.html')
    checkHtml(html)
    checkHtml(project.read('.next/server/app/waves.html'))
    assert.match(html, /<title>Tides<\/title>.*<nav><a href="#cafe-tea">Café &amp; tea<\/a>/s)
  },

  'The remark command'(project) {
    const admonition = '!!! note\n    Inside[^1].\n\n[TOC]\n\n[^1]: A note.\n'
    project.write({'content/box.md': `Title: Box\n\n+ a\n\n${admonition}`})
    project.run('remark', 'content', '--output', '--frail')
    const formatted = project.read('content/box.md')
    assert.equal(formatted, `Title: Box\n\n- a\n\n${admonition}`)
    assert.equal(project.read('content/tides.md'), pages['content/tides.md'])

    project.run('prettier', '--write', 'content')
    assert.equal(project.read('content/box.md'), formatted)
    // Without the printed file, Prettier does the harm that the page warns of.
    project.write({'.prettierignore': ''}).run('prettier', '--write', 'content')
    assert.match(project.read('content/box.md'), /^Inside/m)

    project.write({'content/box.md': 'Undefined[^2].\n'})
    assert.throws(
      () => project.run('remark', 'content', '--frail', '--no-color'),
      /`2` is not defined/
    )
  }
}

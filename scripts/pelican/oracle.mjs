// Has Pelican build a blog without running any of the blog's Python: it gets the values that we read
// from the settings, no plugins, and a theme that only lists each page's entries.
import {execFileSync} from 'node:child_process'
import {mkdirSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {ConfigFiles} from '../../packages/pelican/dist/config/config-file.js'

const lines = (list) => `{% for one in ${list} %}{{ one.url }}\n{% endfor %}`
const groups = (list) => `{% for one, _ in ${list} %}{{ one.url }}\n{% endfor %}`
const neighbours = ['previous', 'next']
  .map(
    (side) => `{% if articles_${side}_page %}${side} {{ articles_${side}_page.url }}\n{% endif %}`
  )
  .join('')
const paged = (name) =>
  lines(`(${name}_page.object_list if ${name}_page else ${name})`) + neighbours
// Only content that is read moves its `{attach}` files.
const entry = '{% set _ = (article or page).content %}{{ (article or page).url }}\n\n'
const templates = {
  ...Object.fromEntries(
    ['index', 'tag', 'category', 'author'].map((name) => [name, paged('articles')])
  ),
  archives: paged('dates'),
  period_archives: paged('dates'),
  tags: groups('tags|sort'),
  categories: groups('categories'),
  authors: groups('authors'),
  article: entry,
  page: entry
}

/** Build into `folder`/output, from the settings in `files` and the content of `blog`. */
export function buildWithPelican(files, blog, folder) {
  const config = new ConfigFiles({})
  for (const file of files) config.read(file)
  const isPlain = ([name]) =>
    /^[A-Z]/.test(name) &&
    !/^(?:PLUGIN|THEME|JINJA|LOG_|PELICAN_CLASS|READERS|CACHE|OUTPUT_PATH)/.test(name)
  const values = Object.fromEntries([...config.values].filter(isPlain))
  const isBuiltIn = (name) => /^markdown\.extensions\.\w+$/.test(name)
  const {extensions = [], extension_configs = {}} = values.MARKDOWN ?? {}
  const settings = {
    ...values,
    PATH: blog.folder,
    THEME: join(folder, 'theme'),
    PLUGINS: [],
    LOCALE: 'C',
    TYPOGRIFY: false,
    TEMPLATE_PAGES: {},
    READERS: {rst: null, html: null, htm: null},
    DIRECT_TEMPLATES: values.DIRECT_TEMPLATES?.filter((name) => name in templates),
    MARKDOWN: values.MARKDOWN && {
      extensions: extensions.filter(isBuiltIn),
      extension_configs: Object.fromEntries(
        Object.entries(extension_configs).filter(([name]) => isBuiltIn(name))
      )
    }
  }

  // A header may name a template.
  const named = [...blog.articles, ...blog.pages, ...blog.drafts]
    .filter(({metadata}) => /^[\w-]+$/.test(metadata.template ?? ''))
    .map(({metadata}) => [metadata.template, entry])
  const texts = {
    'settings.json': JSON.stringify(settings),
    'settings.py':
      "import json\nglobals().update(json.load(open('settings.json', encoding='utf-8')))\n",
    ...Object.fromEntries(
      [...named, ...Object.entries(templates)].map(([name, text]) => [
        `theme/templates/${name}.html`,
        text
      ])
    )
  }
  for (const [name, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), text)
  }
  const args = ['--settings', 'settings.py', '--output', 'output', '--quiet']
  execFileSync('pelican', args, {cwd: folder, stdio: 'inherit'})
}

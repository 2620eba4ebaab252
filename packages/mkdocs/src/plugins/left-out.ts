// Common plugins and extensions that we do not run: what a reader loses, and the way forward.
import type {Problem} from '../messages.js'

type Verdict = Pick<Problem, 'level' | 'advice' | 'loss'>

/** `names` are apart by spaces. Without a `loss`, a reader misses nothing. */
type Row = [names: string, loss: Problem['loss'], advice: string]

const ownScript = 'Run it as a step of its own, before the build.'
const beforehand = 'Let a script write those pages into `docs_dir` before the build.'

const rows: Row[] = [
  ['search exclude-search localsearch', undefined, 'Starlight has a search of its own.'],
  [
    'minify minify_html minify-html optimize htmlmin compress',
    undefined,
    'The host minifies what it builds.'
  ],
  ['glightbox lightgallery', undefined, '`@pymd/starlight` opens images in a lightbox.'],
  ['mermaid2', undefined, '`@pymd/starlight` draws the fences of Mermaid.'],
  [
    'privacy',
    undefined,
    '`@pymd/starlight` loads its own assets from no other host. Copy those that your pages name.'
  ],
  [
    'social',
    undefined,
    'Shared links get no preview image. To have one, set `og:image` in the `head` of the host.'
  ],
  [
    'info typeset toggle-sidebar open-in-new-tab meta-descriptions alternate-link no-sitemap exclude-unused-files unused_files',
    undefined,
    'No page changes without it.'
  ],
  [
    'htmlproofer linkcheck spellcheck code-validator mkdocs-test test',
    undefined,
    'It only checks the site. `pymd-mkdocs check` finds dead links.'
  ],
  [
    'material-plausible google-tag-manager umami matomo',
    undefined,
    'Add its script to the `head` of the host.'
  ],
  [
    'gen-files',
    'pages',
    `${beforehand} Or port its script to a site plugin that calls \`files.addPage\`.`
  ],
  [
    'api-autonav autoapi mkdocs-autoapi mkapi mkdoxy mktheapidocs coverage changelog_feed',
    'pages',
    beforehand
  ],
  [
    'monorepo multirepo projects techdocs-core simple same-dir',
    'pages',
    'Copy the other pages into `docs_dir` before the build, or build each site by itself.'
  ],
  [
    'mknotebooks ipynb gallery marimo',
    'pages',
    'Save the notebooks with their outputs, and list `mkdocs-jupyter` in its place.'
  ],
  ['blogging', 'content', "Move the posts to Material's `blog`, which carries over."],
  [
    'encryptcontent',
    'content',
    'Pages with a password would be published as plain text. List them in `exclude_docs`.'
  ],
  [
    'include_exclude_files file-filter exclude-tagged-files mkdocs_exclude_tagged_files',
    'pages',
    'The files that it hides would be published. Say the same with `exclude_docs`.'
  ],
  [
    'llmstxt llmstxt-md with-pdf to-pdf pdf-export page-to-pdf exporter print-site',
    'links',
    `The files that it makes will be missing. ${ownScript}`
  ],
  ['mike', 'navigation', 'Build each version with a `base` of its own, and link to the others.'],
  [
    'include_dir_to_nav nav-weight mkdocs-nav-weight awesome-list title-casing',
    'navigation',
    'Say the same in `nav`, or with `literate-nav` or `awesome-nav`, which carry over.'
  ],
  [
    'offline',
    'looks',
    'The new site needs a web server. `use_directory_urls: false` keeps its URLs.'
  ],
  [
    'git-authors git-committers',
    'looks',
    'Pages will not list their authors. A site plugin can put them in `page.meta` for the host.'
  ],
  [
    'markdown-exec',
    'content',
    'No code is run. Save its output in a file, and include that as a snippet.'
  ],
  ['table-reader', 'content', 'List `macros`, and give it its functions in JavaScript.'],
  ['codeinclude', 'content', 'Include the files with `pymdownx.snippets`.'],
  ['mkdocs-video mkdocs-audio', 'content', 'Write a `<video>`, an `<audio>` or an `<iframe>`.'],
  [
    'swagger-ui-tag render_swagger redoc-tag neoteroi.mkdocsoad',
    'content',
    'Render the API with a plugin of the host, such as `starlight-openapi`.'
  ],
  [
    'kroki plantuml plantuml_markdown build_plantuml d2 drawio drawio-exporter markmap charts',
    'content',
    'Export the diagrams as images, or give `customFences` a function that draws them.'
  ],
  ['bibtex', 'content', 'Render the citations with a plugin such as `rehype-citation`.'],
  ['ezlinks obsidian-bridge', 'links', 'List `roamlinks` or `autolinks`, which carry over.'],
  ['img2fig markdown_captions', 'looks', 'Write the captions with `pymdownx.blocks.caption`.'],
  ['termynal', 'looks', 'Its terminals are shown as plain code.'],
  ['intersphinx', 'links', 'Give `mkdocstrings` the same `inventories`.'],
  [
    'material.extensions.preview zensical.extensions.preview',
    undefined,
    'Links still work, but show no preview.'
  ],
  ['mdx_gh_links', 'links', 'List `pymdownx.magiclink`, with `repo_url_shorthand`.'],
  ['mdx_linkify urlize mdx_urlize', 'links', 'List `pymdownx.magiclink`.'],
  ['mdx_math markdown_katex', 'content', 'List `pymdownx.arithmatex`.'],
  ['markdown_checklist.extension', 'looks', 'List `pymdownx.tasklist`.'],
  ['mdx_breakless_lists prependnewline', 'content', 'Put a blank line before each list.'],
  ['mkdocs-click mkdocs_click mkdocs-typer mkdocs-typer2', 'content', beforehand],
  ['mkdocs-simple-hooks', 'content', 'Port each of its functions to a stage of a site plugin.']
]

/** What to say of a plugin or an extension that we do not have. `name` is without `material/`. */
export function leftOut(name: string, isExtension = false): Verdict {
  const row = rows.find(([names]) => names.split(' ').includes(name))
  if (row) return {level: row[1] ? 'warn' : 'info', loss: row[1], advice: row[2]}
  const way = isExtension
    ? 'use a remark plugin in its place, or port it with `@pymd/extension`'
    : `port it to a site plugin with the name \`${name}\``
  return {level: 'warn', advice: `If it changes what a reader gets, ${way}.`}
}

/// <reference lib="dom" />
// The typesetter starts once the site's own scripts have configured it. See `../math-calls`.
import type {EarlyCalls} from '../math-calls/client.js'

// biome-ignore lint/suspicious/noExplicitAny: the site's scripts and the typesetters fill these.
type Loose = Record<string, any>

const globals = globalThis as Loose
const early: Partial<EarlyCalls> = globals.pymdMath ?? {}
const links = [...document.querySelectorAll<HTMLLinkElement>('link[data-math]')]
const inline = ['\\(', '\\)']
const display = ['\\[', '\\]']

addEventListener('DOMContentLoaded', async () => {
  for (const label of document.querySelectorAll(
    ':is(starlight-toc, mobile-starlight-toc) a > span'
  )) {
    if (label.textContent?.includes('\\(')) label.classList.add('arithmatex')
  }
  await (links[0]?.dataset.math === 'katex' ? runKatex() : runMathJax())
  early.finish?.()
  fitFormulas()
  // Details and tabs show further ones.
  for (const type of ['toggle', 'change', 'resize']) addEventListener(type, fitFormulas, true)
})

/** A formula cannot wrap, so one that is wider than its line scrolls. */
function fitFormulas(): void {
  const wide = [
    ...document.querySelectorAll('main mjx-container:not([display]), main .katex')
  ].filter(
    (node) =>
      node.getBoundingClientRect().width > (node.closest('p, li, dd, div')?.clientWidth ?? 0)
  )
  for (const node of wide) node.classList.add('pymd-wide')
}

async function loadScripts(): Promise<void> {
  for (const {href: src} of links) {
    await new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement('script'), {src, onload, onerror}))
    })
  }
}

async function runKatex(): Promise<void> {
  await loadScripts()
  early.replay?.()
  const delimiters = [inline, display].map(([left, right], at) => ({left, right, display: at > 0}))
  const options = {delimiters, globalGroup: true, macros: {}, throwOnError: false}
  for (const node of document.querySelectorAll(':is(.arithmatex, .pymd-math):not(:has(.katex))')) {
    globals.renderMathInElement(node, options)
  }
}

async function runMathJax(): Promise<void> {
  early.restore?.()
  const given: Loose = globals.MathJax instanceof Element ? {} : (globals.MathJax ?? {})
  const old = fromVersion2([given, ...(early.configs ?? [])])
  const tex = {...old.tex, ...given.tex}
  const options = {...old.options, ...given.options}
  // Our formulas have these delimiters, whatever the site told Arithmatex to write.
  tex.inlineMath = [...listOf(tex.inlineMath, []), inline]
  tex.displayMath = [...listOf(tex.displayMath, [['$$', '$$']]), display]
  options.processHtmlClass = `arithmatex|pymd-math|${options.processHtmlClass ?? 'mathjax_process'}`
  if (document.querySelector('meta[name=pymd-math-marked]')) options.ignoreHtmlClass ??= '.*'

  const {paths: _, load = [], ...loader} = given.loader ?? {}
  // Only MathJax 4 has these, and one that is missing would stop all typesetting.
  const isKnown = (name: string): boolean =>
    !/\b(?:bbm|bboldx|begingroup|dsfont|texhtml|units)$/.test(name)
  if (tex.packages?.['[+]']) tex.packages['[+]'] = tex.packages['[+]'].filter(isKnown)
  globals.MathJax = Object.assign(given, {
    loader: {...loader, load: load.filter(isKnown)},
    tex,
    options,
    startup: {...given.startup, typeset: true}
  })
  await loadScripts()
  await globals.MathJax.startup.promise
  // Screen readers do not see these links, so the focus must not land on them.
  for (const link of document.querySelectorAll<HTMLElement>('mjx-container [aria-hidden] a'))
    link.tabIndex = -1
}

/** MathJax 4 can add to a list, as in `{'[+]': […]}`. */
function listOf(given: Loose | undefined, defaults: unknown[]): unknown[] {
  return Array.isArray(given) ? given : [...defaults, ...(given?.['[+]'] ?? [])]
}

/** What the configurations for MathJax 2 say, as MathJax 3 spells it. */
function fromVersion2(configs: Loose[]): {tex: Loose; options: Loose} {
  const section = (name: string): Loose => Object.assign({}, ...configs.map((one) => one[name]))
  const {equationNumbers, TagSide, TagIndent, MultLineWidth} = section('TeX')
  const {inlineMath, displayMath, processEscapes, ignoreClass, processClass} = section('tex2jax')
  const defined = (values: Loose): Loose =>
    Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined))
  return {
    tex: defined({
      macros: Object.assign({}, ...configs.map((one) => one.TeX?.Macros)),
      tags: equationNumbers?.autoNumber?.toLowerCase(),
      tagSide: TagSide,
      tagIndent: TagIndent,
      multlineWidth: MultLineWidth,
      inlineMath,
      displayMath,
      processEscapes
    }),
    options: defined({ignoreHtmlClass: ignoreClass, processHtmlClass: processClass})
  }
}

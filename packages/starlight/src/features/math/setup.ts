import type {Site} from '@pymd/mkdocs'
import {toString as toText} from 'hast-util-to-string'
import {extraScripts, libraryAt, templateScripts} from '../../config/scripts.js'

/** How a site sets up its mathematics in MkDocs. */
export interface MathSetup {
  /** The URLs from which it loads each typesetter. */
  katex: string[]
  mathjax: string[]
  /** The scripts in its templates that configure one. */
  configs: string[]
}

const templates = ['base.html', 'main.html', 'partials/mathjax.html', 'partials/katex.html']

export function mathSetup(site: Site): MathSetup {
  const inTemplates = templates.flatMap((name) => templateScripts(site, name))
  const urls = [
    ...extraScripts(site).map(({path}) => path),
    ...inTemplates.map(({properties}) => String(properties.src))
  ]
  return {
    katex: urls.filter((url) => libraryAt(url) === 'katex'),
    mathjax: urls.filter((url) => libraryAt(url) === 'mathjax'),
    configs: inTemplates
      .map((script) => toText(script) || String(script.properties.onLoad ?? ''))
      .filter((text) => /\bMathJax\b|renderMathInElement/.test(text) && !/\{%|\{\{ /.test(text))
  }
}

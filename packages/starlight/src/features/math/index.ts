import type {PublishedFile} from '@pymd/astro'
import {assetFolder, libraryFiles} from '../../feature/assets.js'
import type {Feature, HeadTag} from '../../feature/types.js'
import {hasLooseTex, toFormula} from './markup.js'
import {mathSetup} from './setup.js'

interface Typesetter {
  name: 'katex' | 'mathjax'
  /** What `client.ts` loads, in order. */
  scripts: string[]
  styles: string[]
  files(): PublishedFile[]
}

/** Formulas stay TeX, for the typesetter that the site had: MathJax, unless it loads only KaTeX. */
export const math: Feature = {
  name: 'math',
  setup({site, data}) {
    const urls = mathSetup(site)
    const hasKatex = urls.katex.length > 0
    const hasMathJax = urls.mathjax.length > 0
    const {name, scripts, styles, files} =
      hasKatex && !hasMathJax ? katex(urls.katex) : mathjax(urls.mathjax)
    const link = (path: string, attrs: HeadTag['attrs']): HeadTag => ({
      tag: 'link',
      attrs: {...attrs, href: `${data.href}${assetFolder}/${name}/${path}`}
    })
    return {
      element(node, {use}) {
        const formula = toFormula(node)
        if (formula || ((hasKatex || hasMathJax) && hasLooseTex(node))) use()
        return formula
      },
      head: [
        ...styles.map((path) => link(path, {rel: 'stylesheet'})),
        ...scripts.map((path) => link(path, {rel: 'preload', as: 'script', 'data-math': name})),
        // Without a typesetter of its own, a site has mathematics only where Arithmatex finds it.
        ...(hasKatex || hasMathJax
          ? []
          : [{tag: 'meta', attrs: {name: 'pymd-math-marked'}} as const])
      ],
      files
    }
  }
}

function katex(urls: string[]): Typesetter {
  const listed = ['mhchem', 'copy-tex'].filter((name) => urls.some((url) => url.includes(name)))
  const scripts = ['katex', ...[...listed, 'auto-render'].map((name) => `contrib/${name}`)].map(
    (name) => `${name}.min.js`
  )
  const styles = ['katex.min.css']
  const paths = [...scripts, ...styles, 'fonts/']
  const files = () => libraryFiles('katex', 'katex/dist/katex.min.js', paths)
  return {name: 'katex', scripts, styles, files}
}

function mathjax(urls: string[]): Typesetter {
  const [name = 'tex-mml-chtml'] = /tex-(?:chtml|svg)-full|tex-(?:mml-)?svg/.exec(urls.join()) ?? []
  const script = `${name}.js`
  // It loads these when a formula, the site's configuration or its menu asks for them.
  const paths = [script, 'a11y/', 'input/', 'output/', 'sre/', 'ui/']
  const files = () => libraryFiles('mathjax', `mathjax/es5/${script}`, paths)
  return {name: 'mathjax', scripts: [script], styles: [], files}
}

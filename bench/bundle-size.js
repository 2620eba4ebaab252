import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'
import {printRow} from './timing.js'

/** Programs for a browser. All but the first render `extra`, `admonition` and `toc`. */
export const programs = {
  'bare unified': `import rehypeStringify from 'rehype-stringify'
    import remarkParse from 'remark-parse'
    import remarkRehype from 'remark-rehype'
    import {unified} from 'unified'
    const processor = unified().use(remarkParse).use(remarkRehype).use(rehypeStringify)
    globalThis.render = (text) => String(processor.processSync(text))`,
  '@pymd/markdown/core': `import {markdown} from '@pymd/markdown/core'
    import extra from '@pymd/markdown/extra'
    import admonition from '@pymd/remark-admonition'
    import toc from '@pymd/remark-toc'
    globalThis.render = (text) => markdown(text, {extensions: [extra, admonition, toc]})`,
  'its preset in bare unified': `import remarkPymd from '@pymd/markdown/core'
    import extra from '@pymd/markdown/extra'
    import admonition from '@pymd/remark-admonition'
    import toc from '@pymd/remark-toc'
    import rehypeStringify from 'rehype-stringify'
    import remarkParse from 'remark-parse'
    import remarkRehype from 'remark-rehype'
    import {unified} from 'unified'
    const processor = unified().use(remarkParse).use(remarkPymd, {extensions: [extra, admonition, toc]})
      .use(remarkRehype).use(rehypeStringify)
    globalThis.render = (text) => String(processor.processSync(text))`,
  '@pymd/markdown': `import {markdown} from '@pymd/markdown'
    globalThis.render = (text) => markdown(text, {extensions: ['extra', 'admonition', 'toc']})`
}

/** A program as one minified file, by default for a browser. */
export async function bundle(contents, options = {}) {
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: fileURLToPath(new URL('.', import.meta.url))},
    bundle: true,
    minify: true,
    write: false,
    ...options
  })
  return outputFiles[0].text
}

export function gzippedKilobytes(code) {
  return gzipSync(code).length / 1000
}

export async function reportBundleSize() {
  console.log('\nBrowser bundles, minified by esbuild and gzipped')
  printRow('', 'kB', '/ bare')
  let bare
  for (const [name, program] of Object.entries(programs)) {
    const size = gzippedKilobytes(await bundle(program))
    bare ??= size
    printRow(name, size.toFixed(0), (size / bare).toFixed(2))
  }
}

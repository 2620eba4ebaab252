import {execFileSync} from 'node:child_process'
import {tmpdir} from 'node:os'
import {expect, test} from 'vitest'
import {bundle, gzippedKilobytes, programs} from '../bench/bundle-size.js'

/** Run a bundle where no package can be found. */
function run(code, type = 'commonjs') {
  const options = {cwd: tmpdir(), input: code, encoding: 'utf8'}
  return execFileSync(process.execPath, [`--input-type=${type}`], options).trim()
}

test.each([
  ['@pymd/markdown/core', 89],
  ['its preset in bare unified', 100]
])(
  'a browser bundle of %s with `extra`, `admonition` and `toc` stays small',
  async (name, limit) => {
    const code = await bundle(programs[name])
    expect(gzippedKilobytes(code)).toBeLessThan(limit)

    // Browser builds decode character references with an element, which this text does not ask for.
    const page = 'globalThis.document = {createElement() {}};'
    expect(run(`${page}${code};console.log(render('#A {.b}'))`)).toBe('<h1 class="b" id="a">A</h1>')
  }
)

test.each([
  ['cjs', 'commonjs'],
  ['esm', 'module']
])(
  'a bundle for Node in %s highlights code, also under conditions of its own',
  async (format, type) => {
    const program = `import {markdown} from '@pymd/markdown'
    for (const name of ['python', 'lua'])
      console.log(markdown('    :::' + name + '\\n    return', {extensions: ['codehilite']}))`
    // An ES module has no `require` for Node's built-ins, unless it is given one.
    const js = `import {createRequire as makeRequire} from 'node:module'
    const require = makeRequire(process.cwd() + '/');`
    const options = {platform: 'node', conditions: ['production'], format, minify: false}
    const code = await bundle(program, {...options, ...(format === 'esm' && {banner: {js}})})
    expect(run(code, type).match(/<span class="k">return/g)).toHaveLength(2)
  }
)

import {execFileSync} from 'node:child_process'
import rehypeParse from 'rehype-parse'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import rehypeBleach, {
  defaultAttributes,
  defaultProtocols,
  pymdSanitizeSchema,
  pymdWhitelist
} from '../src/index.js'

function sanitize(html, schema) {
  const processor = unified().use(rehypeParse, {fragment: true}).use(rehypeSanitize, schema)
  return String(processor.use(rehypeStringify).processSync(html))
}

test.each([
  '<a href="javascript:a()" onclick="b()" target="_top">c</a>',
  '<img src="data:,a" srcset="b" onerror="c()">',
  '<script>a()</script><style>b{}</style><iframe src="/c"></iframe><form action="/d">e</form>',
  '<p style="width:1px">a</p><div style="width:1px;position:fixed">b</div>',
  '<div style="width:expression(a())" data-a="b">c</div>',
  '<ol style="list-style-type:a;background:url(/b)"></ol>',
  '<b class="a">b</b><section class="c footnotes"></section>'
])('is as strict as the default for %s', (html) => {
  expect(sanitize(html, pymdSanitizeSchema)).toBe(sanitize(html))
})

test.each([
  ['<img name="cookie" id="a">', '<img id="a">'],
  ['<input type="password" name="secret">', '<input type="checkbox">'],
  ['<svg onload="a()"><use href="#b"/><path d="M0 0"/></svg>', '<svg><path d="M0 0"></path></svg>']
])('makes %s harmless', (html, expected) => {
  expect(sanitize(html, pymdSanitizeSchema)).toBe(expected)
})

test('rehype-sanitize refuses the whitelist, also a copy of it', () => {
  const link = '<a href="javascript:a()">b</a>'
  expect(() => sanitize(link, pymdWhitelist)).toThrow(/give `pymdSanitizeSchema`/)
  expect(() => sanitize(link, {...pymdWhitelist, protocols: ['tel']})).toThrow(/no schema/)
  expect(() => sanitize(link, JSON.parse(JSON.stringify(pymdWhitelist)))).toThrow(/tagNames/)
})

test('the default lists are safe as parts of a schema', () => {
  const schema = {attributes: defaultAttributes, protocols: defaultProtocols}
  expect(sanitize('<a href="javascript:a()">b</a><img src="https://example.com/">', schema)).toBe(
    '<a>b</a><img src="https://example.com/">'
  )
})

test('rehypeBleach refuses the schema', () => {
  expect(() => rehypeBleach(pymdSanitizeSchema)).toThrow(/use `pymdWhitelist`/)
})

test('the subpath loads no parser', () => {
  const hook = `export function resolve(name, context, next) {
    if (/parse5|css-tree|micromark/.test(name)) throw new Error(name)
    return next(name, context)
  }`
  const code = `import {register} from 'node:module'
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)})
    console.log(Object.keys(await import('@pymd/rehype-bleach/schema')).join())`
  const options = {cwd: new URL('..', import.meta.url), input: code, encoding: 'utf8'}
  expect(execFileSync(process.execPath, ['--input-type=module'], options)).toBe(
    'pymdSanitizeSchema\n'
  )
})

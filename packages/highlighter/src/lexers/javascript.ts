import {
  blockComment,
  byWord,
  doubleQuoted,
  type Lexer,
  machine,
  type Rule,
  singleQuoted,
  whitespace
} from './scanner.js'

const words = {
  k: `async await break case catch continue debugger default delete do else export extends finally for
    if import return static super switch this throw try while yield`,
  kd: 'class const function let var with',
  kr: `abstract as boolean byte char constructor double enum final float from goto implements int
    interface long native package private protected public short synchronized throws transient
    volatile`,
  kc: 'false Infinity NaN null true undefined',
  ow: 'delete in instanceof new of typeof void',
  ne: 'Error EvalError RangeError ReferenceError SyntaxError TypeError URIError',
  nb: `Array ArrayBuffer BigInt Boolean DataView Date decodeURI decodeURIComponent document encodeURI
    encodeURIComponent eval Float32Array Float64Array Function globalThis Int16Array Int32Array
    Int8Array Intl isFinite isNaN JSON Map Math Number Object parseFloat parseInt Promise Proxy
    Reflect RegExp Set String Symbol Uint16Array Uint32Array Uint8Array WeakMap WeakSet window`
}

const typeWords = {
  ...words,
  kr: `${words.kr} declare type`,
  k: `${words.k} abstract implements private protected public readonly`,
  kt: 'boolean number string'
}

const identifier = /[a-z_$\u00aa-\u1fff\u3040-\ud7ff][\w$\u00aa-\u1fff\u3040-\ud7ff]*/iy

/** A slash starts a pattern only where no value ends before it. */
const regularExpression =
  /\/(?<=(?:^|[-+*%=<>!&|^~?:;,([{\n]|\breturn)\s{0,40}\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,100}\]){1,200}\/[a-z]*/y

const annotations: Rule[] = [
  [/([\w$?.]{1,100})( *)(:)( *)([\w$?.]+)/y, ['nx', 'w', 'o', 'w', 'kt']],
  [/module(?= )/y, 'kr'],
  [/@\w+|(?:enum|interface)(?= )/y, 'kd']
]

const elements: Rule[] = [
  [/<\/?>/y, 'p'],
  [/(<\/)([\w.]+)(>)/y, ['p', 'nt', 'p']],
  [/(<)([a-z][\w.]*)/iy, ['p', 'nt'], 'tag']
]

function script(lists: Record<string, string>, first: Rule[]): Lexer {
  const rules: Rule[] = [
    whitespace,
    ...first,
    [identifier, byWord(lists, 'nx')],
    [/\.\.\.|=>|[()[\],;]|\.(?!\d)/y, 'p'],
    [/\{/y, 'p', 'braces'],
    [/\}/y, 'p', 'pop'],
    [singleQuoted, 's1'],
    [doubleQuoted, 's2'],
    [/`/y, 'sb', 'template'],
    [/\/\/.*/y, 'c1'],
    [blockComment, 'cm'],
    [regularExpression, 'sr'],
    [/0x[\da-f]+n?/iy, 'mh'],
    [/0b[01]+n?/iy, 'mb'],
    [/0o?[0-7]+n?/iy, 'mo'],
    [/(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy, 'mf'],
    [/[-+*/%=<>!&|^~?:]/y, 'o'],
    [/(?<![\s\S])#!.*/y, 'ch'],
    [/#[a-z_]\w*/iy, 'n']
  ]
  return machine({
    root: rules,
    braces: rules,
    template: [
      [/`/y, 'sb', 'pop'],
      [/\$\{/y, 'si', 'interpolation'],
      [/(?:[^`\\$]|\\[\s\S])+|[$\\]/y, 'sb']
    ],
    interpolation: [[/\}/y, 'si', 'pop'], ...rules],
    tag: [
      whitespace,
      [/\/?>/y, 'p', 'pop'],
      [/[\w-]+/y, 'na'],
      [/=/y, 'o'],
      [/"[^"]*"?|'[^']*'?/y, 's'],
      [/\{/y, 'p', 'braces'],
      [/(?:)/y, '', 'pop']
    ]
  })
}

export const javascript = script(words, [])
export const jsx = script(words, elements)
export const typescript = script(typeWords, annotations)
export const tsx = script(typeWords, [...elements, ...annotations])

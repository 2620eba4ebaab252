import {byWord, type Lexer, machine, type Rule} from './scanner.js'

const magicVariables = `__annotations__ __bases__ __class__ __closure__ __code__ __defaults__ __dict__
  __doc__ __file__ __func__ __globals__ __module__ __mro__ __name__ __qualname__ __self__ __slots__`

const magicMethod =
  /^__(?:a?(?:enter|exit|iter|next)|[ri]?(?:add|and|floordiv|[lr]shift|matmul|mod|mul|or|pow|sub|truediv|xor)|(?:get|set|del)(?:attr|item)?|[gl][et]|abs|await|bool|bytes|call|contains|dir|eq|float|format|getattribute|hash|index|init|int|invert|len|missing|ne|neg|new|pos|prepare|repr|reversed|round|str)__$/

const orMagic =
  (type: string): Lexer =>
  (word, output) =>
    output.add(word.startsWith('__') && magicMethod.test(word) ? 'fm' : type, word)

const exception =
  /^(?:(?:Arithmetic|Assertion|Attribute|BlockingIO|BrokenPipe|Buffer|ChildProcess|Connection(?:Aborted|Refused|Reset)?|Environment|EOF|FileExists|FileNotFound|FloatingPoint|Import|Indentation|Index|Interrupted|IO|IsADirectory|Key|Lookup|Memory|ModuleNotFound|Name|NotADirectory|NotImplemented|OS|Overflow|Permission|Recursion|Reference|Runtime|Syntax|System|Tab|Timeout|Type|UnboundLocal|Unicode(?:Decode|Encode)?|Value|ZeroDivision)Error|(?:Deprecation|Future|Import|Resource|Runtime|Syntax|User)?Warning|(?:Base)?Exception|GeneratorExit|KeyboardInterrupt|Stop(?:Async)?Iteration|SystemExit)$/

const attribute = byWord({vm: magicVariables}, orMagic('n'))

const name = byWord(
  {
    k: `as assert async await break continue del elif else except finally for global if lambda nonlocal
      pass raise return try while with yield`,
    kc: 'True False None',
    ow: 'and in is not or',
    bp: 'self cls Ellipsis NotImplemented',
    nb: `__import__ abs aiter all any bin bool breakpoint bytearray bytes callable chr classmethod compile
      complex delattr dict dir divmod enumerate eval filter float format frozenset getattr globals
      hasattr hash hex id input int isinstance issubclass iter len list locals map max memoryview min
      next object oct open ord pow print property range repr reversed round set setattr slice sorted
      staticmethod str sum super tuple type vars zip`
  },
  (word, output) =>
    word < 'a' && exception.test(word) ? output.add('ne', word) : attribute(word, output)
)

// Without the `i` flag, which is slow to compile for wide ranges.
const identifier = /(?!\d)[\w\u00aa-\u1fff\u2c00-\u2dff\u3040-\ud7ff]+/y
const escapeSequence: Rule = [
  /\\(?:x\w\w|u\w{4}|U\w{8}|N\{[\w -]*\}|[0-7]{1,3}|[\n\\'"abfnrtv])/y,
  'se'
]
const placeholder: Rule = [
  /%(?:\(\w+\))?[-#0 +]?[\d*]{0,9}(?:\.[\d*]{1,9})?[diouxXeEfFgGcrsa%]|\{[\w.[\]]*(?:![rsa])?(?::[^{}\sa-z]{0,12}[a-z]?)?\}/y,
  'si'
]

/** The lexer for a string with its quotes, by its prefix. */
function stringLexer(type: string, isRaw: boolean, isFormatted: boolean): Lexer {
  const text: Rule = [/[^\\%{}]+/y, type]
  const fields: Rule[] = [
    [/\{\{|\}\}/y, 'se'],
    [/\{/y, 'si', 'field']
  ]
  return machine(
    {
      root: [
        text,
        ...(isRaw ? [] : [escapeSequence]),
        ...(isFormatted ? fields : [[/\{\{/y, type] as Rule, placeholder])
      ],
      field: [
        [/=?(?:![rsa])?\}/y, 'si', 'pop'],
        [/=?(?:![rsa])?:/y, 'si', 'pop', 'format'],
        [/[([]/y, 'p', 'brackets'],
        ...operands
      ],
      format: [[/\}/y, 'si', 'pop'], [/\{/y, 'si', 'field'], text],
      brackets: [[/[)\]]/y, 'p', 'pop'], [/[([]/y, 'p', 'brackets'], ...operands]
    },
    type
  )
}

const stringLexers = new Map<string, Lexer>()

const string: Lexer = (text, output) => {
  const start = text.search(/["']/)
  const prefix = text.slice(0, start).toLowerCase()
  const type = text[start] === '"' ? 's2' : 's1'
  const lexer =
    stringLexers.get(prefix + type) ?? stringLexer(type, prefix.includes('r'), /[ft]/.test(prefix))
  stringLexers.set(prefix + type, lexer)
  output.add('sa', text.slice(0, start))
  lexer(text.slice(start), output)
}

const operands: Rule[] = [
  [/\s+/y, ''],
  [/[(),:;[\]{}]/y, 'p'],
  [
    /(?:[bft]r?|r[bft]?|u)?(?:("""|''')(?:[^\\]|\\[\s\S])*?(?:\1|\\?$)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?)/iy,
    string
  ],
  [identifier, name],
  [/0x[\da-f_]+/iy, 'mh'],
  [/0o[0-7_]+/iy, 'mo'],
  [/0b[01_]+/iy, 'mb'],
  [/(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:e[-+]?\d+)?|\d[\d_]*e[-+]?\d+/iy, 'mf'],
  [/\d[\d_]*/y, 'mi'],
  [/(\.)([a-z_]\w*)/iy, ['o', attribute]],
  [/[-+*/%=<>&|^~.@]|!=/y, 'o']
]

export const python = machine({
  root: [
    [/\n+/y, ''],
    [/^( *)([rub]{0,2})(("""|''')[\s\S]*?(?:\4|(?![\s\S])))/imy, ['w', 'sa', 'sd']],
    [/(?<![\s\S])#!.+/y, 'ch'],
    [/#.*/y, 'c1'],
    [/\\/y, ''],
    [/:=/y, 'o'],
    [/@[a-z_]\w*/iy, 'nd'],
    [/(def)( +)(\w*)/y, ['k', 'w', orMagic('nf')]],
    [/(class)( +)(\w*)/y, ['k', 'w', 'nc']],
    [/yield from\b/y, 'k'],
    [/(from)( +)([\w.]+)( +)(import)\b/y, ['kn', 'w', 'nn', 'w', 'kn']],
    [/(from)\b( *)([\w.]*)/y, ['kn', 'w', 'nn']],
    [/(import)( +)/y, ['kn', 'w'], 'modules'],
    [/^( *)(match|case)(?= +[^\s=.,:].*: *(?:#.*)?$)/my, ['', 'k']],
    ...operands
  ],
  modules: [
    [/( +)(as)( +)/y, ['w', 'k', 'w']],
    [/[\w.]+/y, 'nn'],
    [/(,)( *)/y, ['o', 'w']],
    [/(?:)/y, '', 'pop']
  ]
})

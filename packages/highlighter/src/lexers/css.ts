import {
  blockComment,
  byWord,
  doubleQuoted,
  machine,
  type Rule,
  singleQuoted,
  whitespace
} from './scanner.js'

const basics: Rule[] = [whitespace, [blockComment, 'c'], [doubleQuoted, 's2'], [singleQuoted, 's1']]

const selectors: Rule[] = [
  ...basics,
  [/(::?)([\w-]+)/y, ['p', 'nd']],
  [/(\.)([\w-]+)/y, ['p', 'nc']],
  [/(#)([\w-]+)/y, ['p', 'nn']],
  [/(@)([\w-]+)/y, ['p', 'k'], 'atRule'],
  [/[\w-]+/y, 'nt'],
  [/[^\s\w{}"']/y, 'o']
]

const rules: Rule[] = [[/\{/y, 'p', 'declarations'], ...selectors]

const valueWord = byWord(
  {
    kc: `absolute all alternate auto baseline black block blue bold bolder border-box both bottom
      break-word capitalize center circle collapse column contain content-box cover currentColor
      cursive dashed default dotted double ease ease-in ease-in-out ease-out ellipsis end fixed flex
      flex-end flex-start forwards gray green grey grid hidden infinite inherit initial inline
      inline-block inline-flex inset italic justify large left line-through linear lowercase medium
      middle monospace no-repeat none normal nowrap orange pointer pre pre-wrap purple red relative
      repeat repeat-x repeat-y right row sans-serif scroll serif silver small smooth solid
      space-around space-between square start static sticky stretch table table-cell text thin to top
      transparent underline unset uppercase visible white wrap yellow`,
    k: 'background background-color border color height opacity transform width'
  },
  'n'
)

const functionName = byWord(
  {
    nb: `attr blur calc counter cubic-bezier drop-shadow hsl hsla linear-gradient matrix max min
      radial-gradient rect rgb rgba rotate scale scaleX scaleY steps translate translateX translateY`
  },
  'nf'
)

export const css = machine({
  root: rules,
  atRule: [[/\{/y, 'p', 'pop', 'nested'], [/;/y, 'p', 'pop'], ...selectors],
  nested: [[/\}/y, 'p', 'pop'], ...rules],
  declarations: [
    ...basics,
    [/\}/y, 'p', 'pop'],
    [/;/y, 'p'],
    [/--[\w-]+/y, 'nv'],
    [/-(?:webkit|moz|ms|o)-/y, 'kp'],
    [/[\w-]+/y, 'k'],
    [/:/y, 'p', 'value']
  ],
  value: [
    ...basics,
    [/;|(?=\})/y, 'p', 'pop'],
    [/!important/y, 'cp'],
    [/#\w+/y, 'mh'],
    [/([-+]?\d*\.\d+)([a-z]+|%)?/iy, ['mf', 'kt']],
    [/([-+]?\d+)([a-z]+|%)?/iy, ['mi', 'kt']],
    [/--[\w-]+/y, 'nv'],
    [/-(?:webkit|moz|ms|o)-/y, 'kp'],
    [/(url)(\()([^"')]*)/y, ['nb', 'p', 'sx']],
    [/([\w-]+)(\()/y, [functionName, 'p']],
    [/-?[a-z_][\w-]*/iy, valueWord],
    [/[(),.:[\]]/y, 'p'],
    [/[-+*/=<>]/y, 'o']
  ]
})

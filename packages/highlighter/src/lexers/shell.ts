import {byWord, machine, type Rule, singleQuoted, whitespace} from './scanner.js'

const keywords = byWord(
  {
    k: 'break case continue do done elif else esac fi for function if in return select then until while'
  },
  'nb'
)

// As in Pygments, these count at the start of any word, and need not be the command.
const knownWord =
  /\b(?:(?:break|case|continue|done|do|elif|else|esac|fi|for|function|if|in|return|select|then|until|while)\b|(?:alias|bg|bind|builtin|caller|cd|command|compgen|complete|declare|dirs|disown|echo|enable|eval|exec|exit|export|false|fc|fg|getopts|hash|help|history|jobs|kill|let|local|logout|popd|printf|pushd|pwd|read|readonly|set|shift|shopt|source|suspend|test|time|times|trap|true|type|typeset|ulimit|umask|unalias|unset|wait)(?![^\s)`]))/y

const expansions: Rule[] = [
  [/\$\(\(/y, 'k', 'arithmetic'],
  [/\$\(/y, 'k', 'substitution'],
  [/\$\{#?/y, 'si', 'parameter'],
  [/\$(?:[a-z_]\w*|\d+|[-#$?!*@])/iy, 'nv']
]

const commands: Rule[] = [
  whitespace,
  [knownWord, keywords],
  [/(\b\w+)([ \t]*)(\+?=)/y, ['nv', 'w', 'o']],
  // Most tokens are words, so these come early.
  [/(?!#|\d+\b)[^\s=[\]{}()$"'`\\<&|;]+/y, ''],
  [/(?<![\s\S])#!.+/y, 'ch'],
  [/#.*/y, 'c1'],
  [/\\[\s\S]/y, 'se'],
  [/[[\]{}()=]|&&|\|\||<<</y, 'o'],
  [/<<-? ?['\\]?(\w{1,64})[\s\S]*?(?:\n\s{0,64}\1\b|$)/y, 's'],
  [/`/y, 'sb', 'backticks'],
  [/\$?"/y, 's2', 'string'],
  [/\$(?=')/y, 's1', 'escapedString'],
  [/'[^']*'/y, 's1'],
  [/[;&|]/y, 'p'],
  [/\d+\b/y, 'm'],
  ...expansions
]

export const bash = machine(
  {
    root: commands,
    backticks: [[/`/y, 'sb', 'pop'], ...commands],
    substitution: [[/\)/y, 'k', 'pop'], ...commands],
    arithmetic: [
      [/\)\)/y, 'k', 'pop'],
      [/[-+*/%^|&<>]/y, 'o'],
      [/\d+/y, 'm'],
      [/[a-z_]\w*/iy, 'nv'],
      ...commands
    ],
    parameter: [
      [/\}/y, 'si', 'pop'],
      [/:-/y, 'k'],
      [/\w+/y, 'nv'],
      [/[^}:"'`$\\]+|:/y, 'p'],
      ...commands
    ],
    string: [
      [/"/y, 's2', 'pop'],
      [/(?:[^"\\$`]|\\[\s\S])+/y, 's2'],
      [/`/y, 'sb', 'backticks'],
      ...expansions
    ],
    escapedString: [[singleQuoted, 's1', 'pop']]
  },
  ''
)

import {byWord, type Lexer, machine, type Rule} from './scanner.js'

const word = byWord(
  {
    k: `begin break catch continue default do dynamicparam else elseif end filter finally for foreach
      function if in param process return switch throw trap try until while`,
    nb: `cat cd chdir clear cls copy cp curl del diff dir echo erase gc gci gcm gi gm gps icm iex ii irm
      iwr kill ls man md mi mount move mv ni popd ps pushd pwd ren ri rm rmdir select set sleep sort
      start tee type wget where write`
  },
  'n',
  true
)

const scopes = ['env', 'global', 'private', 'script']

/** Only a known scope or drive is a part of the name. */
const variable: Lexer = (text, output) => {
  const [name = '', member] = text.split(':')
  const isScoped = scopes.includes(name.slice(1).toLowerCase())
  if (isScoped || member === undefined) return output.add('nv', text)
  output.add('nv', name)
  output.add('p', ':')
  output.add('n', member)
}

const rules: Rule[] = [
  [/\s+/y, ''],
  [/<#[\s\S]*?(?:#>|$)/y, 'cm'],
  [/#.*/y, 'c'],
  [/@(["'])\n[\s\S]*?(?:\n\1@|$)/y, 'sh'],
  [/`[\s\S]/y, 'p'],
  [/"/y, 's2', 'string'],
  [/'(?:[^']|'')*'?/y, 's1'],
  [/[$@]\w+(?::\w+)?/y, variable],
  [
    /-(?:and|or|not|[ci]?(?:eq|ne|[gl][te]|(?:not)?(?:like|match|contains)|replace)|is|as|f)\b/iy,
    'o'
  ],
  [
    /(?:add|clear|convert(?:to|from)?|copy|disable|enable|expand|export|find|foreach|format|get|import|install|invoke|join|measure|move|new|out|read|register|remove|rename|resolve|restart|select|set|sort|split|start|stop|test|uninstall|update|wait|where|write)-[a-z_]\w*/iy,
    'nb'
  ],
  [/\[[a-z_][\w. ,`]{0,100}(?:\[\])?\]/iy, 'no'],
  [/-[a-z_]\w*/iy, 'n'],
  [/\w+(?=\s)/y, word],
  [/\w+/y, 'n'],
  [/\(/y, 'p', 'group']
]

export const powershell = machine(
  {
    root: rules,
    group: [[/\)/y, 'p', 'pop'], ...rules],
    string: [
      [/`[\s\S]|""/y, 'se'],
      [/"/y, 's2', 'pop'],
      [/\$\(/y, 'p', 'group'],
      [/[^"`$]+|\$/y, 's2']
    ]
  },
  'p'
)

/** How one language's scopes in highlight.js become Pygments' short class names. */
export interface Profile {
  /** The class of each scope, where it differs from `commonScopes`. */
  scopes?: Record<string, string>
  /** Keywords, built-ins and names with a class of their own. */
  words?: [RegExp, string][]
  /** Classes for the text between scopes, where it differs from `commonPlain`. */
  plain?: Plain
  /** The class of an unmarked name right before `=`. */
  assigned?: string
  /** The class of an unmarked name right after `.`. */
  member?: string
}

/** The classes for names, operators and punctuation that highlight.js leaves unmarked. */
export type Plain = [name: string, operator: string, punctuation: string]

export const commonPlain: Plain = ['n', 'o', 'p']

export const commonScopes: Record<string, string> = {
  addition: 'gi',
  attr: 'n',
  attribute: 'na',
  built_in: 'nb',
  bullet: 'k',
  char: 'sc',
  'char.escape': 'se',
  code: 'sb',
  comment: 'c1',
  deletion: 'gd',
  doctag: 'cm',
  emphasis: 'ge',
  keyword: 'k',
  link: 'na',
  literal: 'kc',
  meta: 'cp',
  'meta.prompt': 'gp',
  name: 'nt',
  number: 'mi',
  operator: 'o',
  property: 'n',
  punctuation: 'p',
  quote: 'ge',
  regexp: 'sr',
  section: 'gh',
  'selector-attr': 'nt',
  'selector-class': 'nc',
  'selector-id': 'nn',
  'selector-pseudo': 'nd',
  'selector-tag': 'nt',
  string: 's',
  strong: 'gs',
  symbol: 'ss',
  tag: 'p',
  'template-tag': 'cp',
  'template-variable': 'nv',
  title: 'nf',
  'title.class': 'nc',
  'title.class.inherited': 'n',
  'title.function.invoke': 'n',
  type: 'kt',
  variable: 'nv',
  'variable.constant': 'no',
  'variable.language': 'bp'
}

const prose: Plain = ['', '', '']
const session: Profile = {plain: ['go', 'go', 'go']}
const template: Profile = {scopes: {name: 'k'}, plain: prose}
const cFamily: Profile = {
  scopes: {built_in: 'n', literal: 'nb', 'string.directive': 'cpf'},
  words: [[/^(const|static)$/, 'k']]
}
const sql: Profile = {scopes: {string: 's1', type: 'nb', built_in: 'k', literal: 'k'}}

const stylesheet: Profile = {
  scopes: {attribute: 'k', string: 's2', attr: 'nv', meta: 'cp'},
  plain: ['kc', 'o', 'p']
}

const script: Profile = {
  scopes: {
    attr: 'nx',
    built_in: 'nb',
    meta: 'kd',
    property: 'nx',
    string: 's2',
    title: 'nx',
    'title.class': 'nx',
    'title.class.inherited': 'nx',
    'variable.constant': 'nx',
    'variable.language': 'nx'
  },
  words: [
    [/^(var|let|const|function|class|interface|enum)$/, 'kd'],
    [/^(new|in|of|typeof|instanceof|void|delete)$/, 'ow'],
    [/^(this|super)$/, 'k'],
    [/^(string|number|boolean)$/, 'kt'],
    [/^(Array|Boolean|Date|Error|JSON|Map|Math|Number|Object|Promise|RegExp|Set|String)$/, 'nb'],
    [/^(document|window)$/, 'nb']
  ],
  plain: ['nx', 'o', 'p']
}

const declarations: Profile = {
  member: 'na',
  scopes: {meta: 'nd', variable: 'n', type: 'n', property: 'na'},
  words: [
    [/^(import|package)$/, 'kn'],
    [
      /^(public|private|protected|static|final|abstract|class|interface|enum|extends|implements|throws)$/,
      'kd'
    ],
    [/^(void|int|long|short|byte|char|float|double|boolean)$/, 'kt']
  ]
}

export const profiles: Record<string, Profile> = {
  apache: {scopes: {attribute: 'nb', section: 'nt'}, plain: prose},
  asciidoc: {plain: prose},
  bash: {
    assigned: 'nv',
    scopes: {built_in: '', string: 's2', meta: 'ch', number: 'm', literal: 'nb', title: ''},
    words: [
      [
        /^(alias|cd|command|declare|echo|eval|exec|exit|export|local|printf|pwd|read|set|shift|source|test|trap|unset)$/,
        'nb'
      ]
    ],
    plain: prose
  },
  c: cFamily,
  cpp: cFamily,
  csharp: {scopes: {built_in: 'kt', literal: 'k', meta: 'na'}},
  css: stylesheet,
  dos: {plain: prose},
  erb: template,
  go: {
    scopes: {title: 'nx'},
    words: [
      [/^(import|package)$/, 'kn'],
      [/^(var|func|struct|map|chan|type|interface|const)$/, 'kd']
    ],
    plain: ['nx', 'o', 'p']
  },
  handlebars: template,
  ini: {scopes: {section: 'k', attr: 'na', literal: 's', number: 's'}, plain: ['s', 'o', 's']},
  java: declarations,
  javascript: script,
  json: {scopes: {attr: 'nt', string: 's2', keyword: 'kc'}},
  kotlin: declarations,
  latex: {plain: prose},
  less: stylesheet,
  makefile: {scopes: {section: 'nf'}, plain: prose},
  nginx: {scopes: {attribute: 'k', section: 'k'}, plain: ['s', 's', 'p']},
  'node-repl': session,
  pgsql: sql,
  php: {
    scopes: {string: 's2', literal: 'k', 'variable.language': 'nv', 'title.function.invoke': 'nb'},
    plain: ['nx', 'o', 'p']
  },
  'php-template': template,
  plaintext: {plain: prose},
  python: {
    scopes: {meta: 'nd', string: 's2', type: 'n'},
    words: [
      [/^(import|from)$/, 'kn'],
      [/^(and|or|not|in|is)$/, 'ow'],
      [/^(self|cls)$/, 'bp'],
      [/^(Exception|StopIteration|KeyboardInterrupt|SystemExit)$/, 'ne'],
      [
        /^(Assertion|Attribute|FileNotFound|Import|Index|IO|Key|Name|NotImplemented|OS|Runtime|Syntax|Type|Value|ZeroDivision)Error$/,
        'ne'
      ]
    ]
  },
  ruby: {scopes: {string: 's2', literal: 'kp', 'title.class': 'no', variable: 'vi'}},
  rust: {
    scopes: {symbol: 'na', type: 'nb', variable: 'n'},
    words: [[/^([iu](8|16|32|64|128|size)|f32|f64|bool|char|str)$/, 'kt']]
  },
  scss: stylesheet,
  sql,
  twig: template,
  xml: {scopes: {attr: 'na', symbol: 'ni', comment: 'cm'}, plain: prose}
}

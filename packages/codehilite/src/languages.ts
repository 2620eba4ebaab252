import {highlighter} from './highlighter.js'

/** For each grammar, Pygments' names that highlight.js lacks or uses for something else. */
const pygmentsNames: Record<string, string> = {
  actionscript: 'actionscript3 as3',
  ada: 'ada95 ada2005',
  apache: 'aconf',
  awk: 'gawk mawk nawk',
  bash: 'shell ksh openrc fish fishshell tcsh csh',
  basic: 'qbasic',
  clojure: 'clojurescript cljs',
  coffeescript: 'coffee-script',
  cpp: 'cuda cu',
  delphi: 'objectpascal',
  diff: 'udiff',
  django: 'html+django html+jinja htmldjango xml+django xml+jinja',
  dos: 'batch dosbatch winbatch',
  dts: 'devicetree',
  erb: 'rhtml html+erb html+ruby',
  fortran: 'fortranfixed',
  gherkin: 'cucumber',
  handlebars: 'html+handlebars',
  ini: 'cfg dosini systemd desktop pacmanconf',
  javascript: 'react',
  json: 'json-object jsonld json-ld',
  julia: 'jl',
  'julia-repl': 'jlcon',
  lisp: 'common-lisp cl emacs-lisp elisp emacs',
  livescript: 'live-script',
  lua: 'luau',
  makefile: 'mf bsdmake basemake',
  mathematica: 'nb wolfram',
  matlab: 'octave',
  nim: 'nimrod',
  'node-repl': 'nodejsrepl',
  nsis: 'nsi nsh',
  objectivec: 'objective-c objectivec++ objc++',
  pgsql: 'plpgsql psql postgresql-console postgres-console',
  php: 'php3 php4 php5',
  'php-template': 'html+php',
  // With these, Pygments has a grammar and highlight.js has none. A guess could only be wrong.
  plaintext:
    'output rst rest restructuredtext terraform tf hcl graphviz dot bibtex bib sed zig solidity pot po email eml irc hexdump pytb py2tb py3tb doscon pwsh-session ps1con',
  powershell: 'posh psm1',
  properties: 'jproperties',
  python: 'python3 py3 python2 py2 pyi sage bazel starlark cython pyx numpy ipython2 ipython3',
  'python-repl': 'python-console',
  r: 's splus',
  reasonml: 'reason',
  ruby: 'duby rbcon',
  scheme: 'racket rkt',
  scss: 'sass',
  shell: 'shell-session',
  sql: 'mysql sqlite3 tsql t-sql googlesql',
  twig: 'html+twig',
  vbnet: 'vb.net visual-basic visualbasic',
  verilog: 'systemverilog',
  wasm: 'wast',
  x86asm: 'nasm tasm gas asm',
  xml: 'xslt vue mxml html+ng2',
  yaml: 'yaml+jinja salt sls'
}

let grammarByName: Map<string, string> | undefined

/** The grammar for a language's name in Pygments or highlight.js, in any case. */
export function findLanguage(name: string): string | undefined {
  grammarByName ??= indexNames()
  return grammarByName.get(name.toLowerCase())
}

function indexNames(): Map<string, string> {
  const hljs = highlighter()
  const grammars = hljs.listLanguages()
  const pairs = (grammar: string, names: string[] = []): [string, string][] =>
    names.map((name) => [name.toLowerCase(), grammar])

  return new Map([
    ...grammars.flatMap((grammar) => pairs(grammar, hljs.getLanguage(grammar)?.aliases)),
    ...grammars.flatMap((grammar) => pairs(grammar, [grammar])),
    ...Object.entries(pygmentsNames).flatMap(([grammar, names]) => pairs(grammar, names.split(' ')))
  ])
}

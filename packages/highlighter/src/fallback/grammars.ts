import {hasGrammar} from '#highlight.js'
import {type Language, pygmentsLanguage} from '../languages.js'

/** The grammars of highlight.js that serve languages with another canonical name in Pygments. */
const servedLanguages: Record<string, string> = {
  actionscript: 'actionscript3',
  angelscript: 'asc',
  apache: 'apacheconf',
  axapta: 'xpp',
  basic: 'qbasic',
  bash: 'fish tcsh',
  capnproto: 'capnp',
  clojure: 'clojurescript',
  cpp: 'cuda',
  crystal: 'cr',
  dns: 'zone',
  dos: 'batch',
  dts: 'devicetree',
  erb: 'rhtml',
  erlang: 'erl',
  fortran: 'fortranfixed',
  handlebars: 'html+handlebars',
  hy: 'hylang',
  ini: 'desktop pacmanconf systemd',
  java: 'jsp',
  json: 'json5',
  'julia-repl': 'jlcon',
  latex: 'tex',
  lisp: 'common-lisp emacs-lisp',
  lua: 'luau',
  makefile: 'make basemake',
  matlab: 'octave',
  mipsasm: 'mips',
  nim: 'nimrod',
  nix: 'nixos',
  'node-repl': 'nodejsrepl',
  objectivec: 'objective-c objective-c++',
  pgsql: 'plpgsql psql postgresql',
  'php-template': 'html+php',
  python: 'cython numpy',
  q: 'k',
  r: 'splus',
  ruby: 'rbcon',
  scheme: 'racket',
  scss: 'sass',
  sql: 'googlesql mysql sqlite3 tsql',
  twig: 'html+twig',
  vbnet: 'vb.net',
  verilog: 'systemverilog',
  wasm: 'wast',
  x86asm: 'gas nasm tasm',
  xml: 'html+ng2 mxml vue xslt'
}

/** Names that highlight.js takes and Pygments does not, by the name that they stand for. */
const otherNames: Record<string, string> = {
  applescript: 'osascript',
  arduino: 'ino',
  armasm: 'arm',
  asciidoc: 'adoc',
  batch: 'cmd dos',
  c: 'h',
  clean: 'icl dcl',
  clojure: 'edn',
  cmake: 'cmake.in',
  coffeescript: 'cson iced',
  console: 'shellsession',
  cos: 'cls',
  cpp: 'cc h++ hpp hh hxx cxx',
  crmsh: 'crm',
  delphi: 'dpr dfm',
  diff: 'patch',
  dns: 'bind',
  dust: 'dst',
  excel: 'xlsx xls',
  fortran: 'f95',
  fsharp: 'fs',
  gams: 'gms',
  gauss: 'gss',
  gcode: 'nc',
  gherkin: 'feature',
  graphql: 'gql',
  handlebars: 'hbs html.hbs html.handlebars htmlbars',
  html: 'xhtml',
  http: 'https',
  javascript: 'mjs cjs',
  'jboss-cli': 'wildfly-cli',
  jlcon: 'jldoctest',
  json: 'jsonc',
  kotlin: 'kt kts',
  livescript: 'ls',
  lua: 'pluto',
  make: 'mk mak',
  markdown: 'mkdown mkd',
  mercury: 'm moo',
  nginx: 'nginxconf',
  'objective-c': 'mm',
  openscad: 'scad',
  perl: 'pm',
  pf: 'pf.conf',
  powershell: 'ps',
  processing: 'pde',
  puppet: 'pp',
  purebasic: 'pb pbi',
  pycon: 'python-repl',
  python: 'gyp ipython ipython2 ipython3',
  q: 'kdb',
  qml: 'qt',
  reasonml: 're',
  roboconf: 'graph instances',
  routeros: 'mikrotik',
  ruby: 'gemspec podspec thor',
  scilab: 'sci',
  sml: 'ml',
  stan: 'stanfuncs',
  stata: 'ado',
  step21: 'p21 step stp',
  stylus: 'styl',
  tcl: 'tk',
  text: 'plaintext txt',
  twig: 'craftcms',
  typescript: 'mts cts',
  'vb.net': 'vb',
  vbscript: 'vbs',
  verilog: 'svh',
  xl: 'tao',
  xml: 'rss atom xjb xsd xsl plist wsf svg',
  xquery: 'xpath',
  yaml: 'yml',
  zephir: 'zep'
}

let grammarByLanguage: Map<string, string> | undefined
let meaningByName: Map<string, string> | undefined

/** The grammar of highlight.js for a language, if it has one. */
export function grammarFor({name}: Language): string | undefined {
  grammarByLanguage ??= invert(servedLanguages)
  return grammarByLanguage.get(name) ?? (hasGrammar(name) ? name : undefined)
}

/** The language for a name in Pygments or else in highlight.js, such as `yml`, in any case. */
export function findLanguage(given: string): Language | undefined {
  const language = pygmentsLanguage(given)
  if (language) return language

  meaningByName ??= invert(otherNames)
  const name = meaningByName.get(given.toLowerCase()) ?? given.toLowerCase()
  return pygmentsLanguage(name) ?? (hasGrammar(name) ? {name, title: name} : undefined)
}

function invert(table: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(table).flatMap(([key, names]) => names.split(' ').map((name) => [name, key]))
  )
}

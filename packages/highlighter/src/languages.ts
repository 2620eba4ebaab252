import {pygmentsNames} from './pygments-names.js'

export interface Language {
  /** The canonical name: `python` for `py3`. */
  name: string
  /** The name for people: `Python`, `Bash Session`. */
  title: string
}

export const plainText: Language = {name: 'text', title: 'Text only'}

/** Only what was found, so that documents cannot make it grow without bound. */
const byName = new Map<string, Language>()

/** The language that Pygments knows by this name, in any case. */
export function pygmentsLanguage(name: string): Language | undefined {
  const wanted = name.toLowerCase()
  // A site asks for a dozen of the 600, so they are not indexed beforehand.
  const language = byName.get(wanted) ?? search(wanted)
  if (language) byName.set(wanted, language)
  return language
}

function search(wanted: string): Language | undefined {
  if (!/^[^\s:;]+$/.test(wanted)) return undefined
  let at = pygmentsNames.indexOf(wanted)
  for (; at !== -1; at = pygmentsNames.indexOf(wanted, at + 1)) {
    if (!isDelimiter(at - 1) || !isDelimiter(at + wanted.length)) continue
    const start = pygmentsNames.lastIndexOf(';', at) + 1
    const entry = pygmentsNames.slice(start, pygmentsNames.indexOf(';', at))
    const [names = '', title] = entry.trim().split(': ')
    const aliases = names.split(' ')
    const name = aliases[0] as string
    if (aliases.includes(wanted)) {
      return {name, title: title ?? name.charAt(0).toUpperCase() + name.slice(1)}
    }
  }
  return undefined
}

function isDelimiter(index: number): boolean {
  return ' \n:;'.includes(pygmentsNames.charAt(index))
}

/** Shiki's names, where they are not Pygments' canonical ones. */
const shikiNames: Record<string, string> = {
  actionscript: 'actionscript-3',
  actionscript3: 'actionscript-3',
  apacheconf: 'apache',
  autohotkey: 'ahk',
  basemake: 'make',
  clojurescript: 'clojure',
  cuda: 'cpp',
  cython: 'python',
  delphi: 'pascal',
  django: 'jinja',
  doscon: 'bat',
  fortran: 'fortran-free-form',
  fortranfixed: 'fortran-fixed-form',
  gas: 'asm',
  graphviz: 'dot',
  'html+django': 'jinja-html',
  'html+handlebars': 'handlebars',
  'html+ng2': 'angular-html',
  'html+php': 'php',
  'html+twig': 'twig',
  hylang: 'hy',
  jlcon: 'julia',
  jsonld: 'json',
  mathematica: 'wolfram',
  mysql: 'sql',
  nasm: 'asm',
  nimrod: 'nim',
  nixos: 'nix',
  nodejsrepl: 'javascript',
  numpy: 'python',
  'objective-c++': 'objective-cpp',
  octave: 'matlab',
  output: 'text',
  plpgsql: 'sql',
  postgresql: 'sql',
  psql: 'sql',
  'pwsh-session': 'powershell',
  py2tb: 'python',
  pycon: 'python',
  pytb: 'python',
  python2: 'python',
  rbcon: 'ruby',
  restructuredtext: 'rst',
  rhtml: 'erb',
  splus: 'r',
  sqlite3: 'sql',
  systemverilog: 'system-verilog',
  tcsh: 'bash',
  tex: 'latex',
  tsql: 'sql',
  'vb.net': 'vb',
  wast: 'wasm',
  'xml+django': 'jinja',
  xslt: 'xsl',
  'yaml+jinja': 'yaml'
}

/** What to call a language for Shiki or Expressive Code. A name that is not Pygments' stays. */
export function shikiName(name: string): string {
  const canonical = pygmentsLanguage(name)?.name
  return canonical ? (shikiNames[canonical] ?? canonical) : name.toLowerCase()
}

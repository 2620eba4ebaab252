import {bibtex} from './bibtex.js'
import {css} from './css.js'
import {diff} from './diff.js'
import {docker} from './docker.js'
import {http} from './http.js'
import {ini, properties} from './ini.js'
import {javascript, jsx, tsx, typescript} from './javascript.js'
import {htmlJinja, jinja, xmlJinja, yamlJinja} from './jinja.js'
import {json} from './json.js'
import {markdown} from './markdown.js'
import {html, xml} from './markup.js'
import {powershell} from './powershell.js'
import {python} from './python.js'
import {rst} from './rst.js'
import type {Lexer} from './scanner.js'
import {powershellSession, pythonSession, shellSession, traceback} from './sessions.js'
import {bash} from './shell.js'
import {sql} from './sql.js'
import {terraform} from './terraform.js'
import {toml} from './toml.js'
import {yaml} from './yaml.js'

/** Our own lexers, by the language's canonical name. Their words have Pygments' classes. See NOTICE.md. */
export const lexers: Record<string, Lexer> = {
  bash,
  bibtex,
  console: shellSession,
  css,
  diff,
  django: jinja,
  docker,
  html,
  'html+django': htmlJinja,
  http,
  ini,
  javascript,
  json,
  jsonld: json,
  jsx,
  markdown,
  output: (code, output) => output.add('go', code),
  powershell,
  properties,
  'pwsh-session': powershellSession,
  pycon: pythonSession,
  pytb: traceback,
  python,
  python2: python,
  restructuredtext: rst,
  sql,
  terraform,
  toml,
  tsx,
  typescript,
  xml,
  'xml+django': xmlJinja,
  yaml,
  'yaml+jinja': yamlJinja
}

import {type Lexer, machine} from './scanner.js'

const fence: Lexer = (text, output) => {
  const start = text.indexOf('\n') + 1
  const end = text.lastIndexOf('\n') + 1
  const [, opening = '', name = '', rest = ''] =
    /^(\s*```)([\w-]*)([\s\S]*)/.exec(text.slice(0, start)) ?? []
  const code = text.slice(start, end)

  output.add('sb', opening + name)
  output.add('', rest)
  if (!name) output.add('sb', code)
  else if (!output.embed(name, code)) output.add('s', code)
  output.add('sb', text.slice(end))
}

export const markdown = machine(
  {
    root: [
      [/\n/y, ''],
      [/^#[^#\n].+/my, 'gh'],
      [/^#{2,6}[^#\n].+/my, 'gu'],
      [/^.+\n=+$/my, 'gh'],
      [/^.+\n-+$/my, 'gu'],
      [/^( *)([-*] \[[ xX]\])(?= )/my, ['w', 'k']],
      [/^( *)([-*])( )(?=.)/my, ['w', 'k', 'w']],
      [/^( *)(\d+\.)(?= .)/my, ['w', 'k']],
      [/^( *> )(.+)/my, ['k', 'ge']],
      [/^ *```(?:[\w-]+(?: .*)?)?\n(?:(?! *```).*\n)* *```$/my, fence],
      [/^( *\[)([^\]\n]+)(\]:\s*)(.+)/my, ['', 'nl', '', 'na']],
      [/\\./y, ''],
      [/`[^`\n]+`/y, 'sb'],
      [/\*\*[^* \n][^*\n]*\*\*|__[^_ \n][^_\n]*__/y, 'gs'],
      [/\*[^* \n][^*\n]*\*|_[^_ \n][^_\n]*_/y, 'ge'],
      [/~~[^~ \n][^~\n]*~~/y, 'gd'],
      [/[@#][\w/:]+/y, 'ni'],
      [/(!?\[)([^\]]{1,300})(\]\()([^)]{1,500})(\))/y, ['', 'nt', '', 'na', '']],
      [/(\[)([^\]]{1,300})(\]\[)([^\]]{0,300})(\])/y, ['', 'nt', '', 'nl', '']],
      // As in Pygments, markup counts only at the start of a word or after one other character.
      [/.(?=[`*_~])|[^\s\\]+| +/y, '']
    ]
  },
  ''
)

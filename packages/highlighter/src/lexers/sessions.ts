// Commands after prompts, between lines of output.
import {powershell} from './powershell.js'
import {python} from './python.js'
import {type Lexer, machine, type Output} from './scanner.js'
import {bash} from './shell.js'

interface Session {
  lexer: Lexer
  /** Matches the prompt of a line that starts a command. */
  prompt: RegExp
  /** Matches the prompt of a line that goes on with the command `last`, if this one does. */
  continuation(last: string): RegExp | undefined
  /** Reads the lines between commands. */
  results: Lexer
}

const plainResults: Lexer = (code, output) => output.add('go', code)

function session({lexer, prompt, continuation, results}: Session): Lexer {
  return (code, output) => {
    let prompts: string[] = []
    let pending = ''
    let last = ''
    const flush = (): void => {
      if (prompts.length > 0) lexer(pending, withPrompts(prompts, output))
      else results(pending, output)
      prompts = []
      pending = ''
    }

    for (const line of code.split(/(?<=\n)/)) {
      const next = prompts.length > 0 ? continuation(last)?.exec(line) : undefined
      const found = (next ?? prompt.exec(line))?.[0]
      if ((found === undefined) === prompts.length > 0) flush()
      if (found !== undefined) prompts.push(found)
      last = line.slice(found?.length)
      pending += last
    }
    flush()
  }
}

/** Commands are read together, since a string can span them. This puts their prompts back. */
function withPrompts(prompts: string[], output: Output): Output {
  let line = 0
  output.add('gp', prompts[0] ?? '')
  return {
    column: 0,
    embed: () => false,
    add(type, text) {
      let start = 0
      for (let end = text.indexOf('\n') + 1; end > 0; end = text.indexOf('\n', end) + 1) {
        output.add(type, text.slice(start, end))
        output.add('gp', prompts[++line] ?? '')
        start = end
      }
      output.add(type, text.slice(start))
    }
  }
}

export const shellSession = session({
  lexer: bash,
  // `$ `, `(venv) $ `, `me@host:~/a$ ` and `[me@host a]# `.
  prompt:
    /^(?:\([^()\n]{0,80}\) ?)?(?:\[[^\]\n]{0,200}\]|\w{1,64}[@:]\S{1,200}(?: \S{1,200})?|sh[-\d.]*)?[ \t]*[$#%][ \t]*/,
  continuation: (last) => (last.endsWith('\\\n') ? /^(?:> )?/ : undefined),
  results: plainResults
})

export const powershellSession = session({
  lexer: powershell,
  prompt: /^(?:\[[^\]\n]*\]: )?PS[^>\n]*> ?/,
  continuation: () => /^>> /,
  results: plainResults
})

export const traceback = machine(
  {
    root: [
      [/\n/y, ''],
      [/(?:Traceback \(|During handling of |The above exception ).*/y, 'gt'],
      [/ {2}File (?=")/y, '', 'frame'],
      [/( +)([~^]+)$/my, ['w', 'pm']],
      [/( {4})(.+)/y, ['w', python]],
      [/( *)(\.\.\.)$/my, ['w', 'c']],
      [/([^:\n]+)(: )(.+)/y, ['gr', '', 'n']],
      [/[\w.]+:?$/my, 'gr'],
      [/.+/y, '']
    ],
    frame: [
      [/\n/y, '', 'pop'],
      [/"[^"\n]*"/y, 'nb'],
      [/\d+/y, 'm'],
      [/(?<=, in ).+/y, 'n']
    ]
  },
  ''
)

export const pythonSession = session({
  lexer: python,
  prompt: /^>>>(?: |(?=\n|$))/,
  continuation: () => /^\.\.\.(?: |(?=\n|$))/,
  results(code, output) {
    const start = code.search(/^(?:Traceback \(| {2}File ")/m)
    output.add('go', start === -1 ? code : code.slice(0, start))
    if (start !== -1) traceback(code.slice(start), output)
  }
})

import {printable} from '@pymd/util'
import {VFile} from 'vfile'
import {printError, printLine} from './errors.js'
import type {Verbosity} from './flags.js'
import {print, stderr} from './standard-streams.js'

/** Whether a message is more than information. */
export function isWarning({fatal}: VFile['messages'][number]): boolean {
  return typeof fatal === 'boolean'
}

/** All that the command prints on standard error. */
export class Log {
  private showsProgress = false

  constructor(private readonly verbosity: Verbosity) {}

  private get isVerbose(): boolean {
    return this.verbosity === 'verbose' || this.verbosity === 'noisy'
  }

  error(error: unknown): void {
    this.endProgress()
    printError(error)
  }

  warn(text: string): void {
    if (this.verbosity !== 'quiet') this.line(text)
  }

  inform(text: string): void {
    if (this.isVerbose) this.line(text)
  }

  debug(text: string): void {
    if (this.verbosity === 'noisy') this.line(text)
  }

  /** Print a document's messages, each as `file:line:column`, which editors and terminals link. */
  async report(path: string, all: VFile['messages']): Promise<void> {
    if (this.verbosity === 'quiet') return
    const messages = this.isVerbose ? all : all.filter(isWarning)
    if (messages.length === 0) return this.inform(`${path}: no issues found`)

    const {reporter} = await import('vfile-reporter')
    for (const message of messages) message.reason = printable(message.reason)
    const file = Object.assign(new VFile({path: 'page'}), {messages})
    // The reporter prints the name once, above rows that start with the place.
    const rows = reporter(file, {color: false})
      .split('\n')
      .slice(1, messages.length + 1)
    this.endProgress()
    print(stderr, rows.map((row) => `${printable(`${path}:${row}`)}\n`).join(''))
  }

  /** On a terminal, show a line that the next one replaces. */
  progress(text: string): void {
    if (!process.stderr.isTTY || this.verbosity === 'quiet') return
    print(stderr, `\r\u001B[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`)
    this.showsProgress = true
  }

  /** On a terminal or with `-v`, leave a line in place of the progress. */
  summarize(text: string): void {
    if (process.stderr.isTTY) this.warn(text)
    else this.inform(text)
  }

  private line(text: string): void {
    this.endProgress()
    printLine(text)
  }

  private endProgress(): void {
    if (this.showsProgress) print(stderr, '\r\u001B[K')
    this.showsProgress = false
  }
}

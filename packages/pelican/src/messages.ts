import {VFileMessage} from 'vfile-message'

export class Messages {
  readonly list: VFileMessage[] = []
  /** Where each setting stands, if it is from a file. */
  readonly places = new Map<string, {file: string; line: number}>()
  private readonly said = new Set<string>()

  /** `file` is relative to `PATH`. What was said before is not said again. */
  warn(ruleId: string, reason: string, file = '', line?: number): VFileMessage {
    const place = line === undefined ? undefined : {line, column: 1}
    const message = new VFileMessage(reason, {place, ruleId, source: 'pymd-pelican'})
    const key = `${file} ${reason}`
    if (!this.said.has(key)) this.list.push(message)
    this.said.add(key)
    return Object.assign(message, {file, fatal: false})
  }

  /** Say why a file is left out. */
  leaveOut(ruleId: string, reason: string, file: string, line?: number): void {
    this.warn(ruleId, `${reason}, so the file is left out`, file, line).fatal = true
  }

  /** Warn at the line of a setting. */
  atSetting(name: string, ruleId: string, reason: string): void {
    const {file, line} = this.places.get(name) ?? {}
    this.warn(ruleId, reason, file, line)
  }

  /** `predicate` makes a sentence with the setting's name. */
  aboutSetting(name: string, ruleId: string, predicate: string): void {
    this.atSetting(name, ruleId, `\`${name}\` ${predicate}`)
  }
}

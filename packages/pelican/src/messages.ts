import {VFileMessage} from 'vfile-message'

export class Messages {
  readonly list: VFileMessage[] = []

  /** `file` is relative to `PATH`, and missing for what concerns the settings. */
  warn(ruleId: string, reason: string, file?: string): VFileMessage {
    const message = new VFileMessage(reason, {ruleId, source: 'pymd-pelican'})
    this.list.push(Object.assign(message, {file: file ?? '', fatal: false}))
    return message
  }

  /** Say why a file is left out. */
  leaveOut(ruleId: string, reason: string, file: string): void {
    this.warn(ruleId, `${reason}, so the file is left out`, file).fatal = true
  }
}

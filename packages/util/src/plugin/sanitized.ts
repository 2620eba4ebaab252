import type {Processor} from 'unified'

declare module 'unified' {
  interface Data {
    pymdSanitized?: boolean
  }
}

/** Say that this processor has a sanitizer, and so takes text that is not trusted. */
export function markSanitized(processor: Processor): void {
  processor.data().pymdSanitized = true
}

/** Whether a sanitizer of ours is attached. That is only known once the processor is frozen. */
export function isSanitized(processor: Pick<Processor, 'data'>): boolean {
  return processor.data().pymdSanitized === true
}

import type {Parent, PhrasingContent} from 'mdast'
import type {Settings} from './options.js'

export interface ProgressBar extends Parent {
  type: 'progressBar'
  /** From 0 to 100. */
  percent: number
  /** As written. */
  source: string
  children: [ProgressPart]
}

/** The filled part of a bar, and the label in that. */
export interface ProgressPart extends Parent {
  type: 'progressPart'
  children: [ProgressPart] | PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    progressBar: ProgressBar
  }
  interface RootContentMap {
    progressBar: ProgressBar
    progressPart: ProgressPart
  }
}

export function progressNode(
  {percent, source}: Pick<ProgressBar, 'percent' | 'source'>,
  content: PhrasingContent[],
  {levelClass, progressIncrement, addClasses}: Settings
): ProgressBar {
  const level = `progress-${Math.floor(percent / progressIncrement) * progressIncrement}plus`
  const classes = new Set(['progress', ...addClasses.split(/\s+/), levelClass ? level : ''])
  const className = [...classes].filter(Boolean).sort()
  const label: ProgressPart = {
    type: 'progressPart',
    children: content,
    data: {hName: 'p', hProperties: {className: ['progress-label']}}
  }
  const style = `width:${twoDecimals(percent)}%`
  const fill: ProgressPart = {
    type: 'progressPart',
    children: [label],
    data: {hName: 'div', hProperties: {className: ['progress-bar'], style}}
  }
  const data = {hName: 'div', hProperties: {className}}
  return {type: 'progressBar', percent, source, children: [fill], data}
}

/** Python rounds an exact half to the even digit, which is the lower for `.125` and `.625`. */
function twoDecimals(value: number): string {
  return ((value * 8) % 4 === 1 ? value - 0.001 : value).toFixed(2)
}

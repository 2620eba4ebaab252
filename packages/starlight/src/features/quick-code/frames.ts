// The frames are Expressive Code's own, so they follow its version, its words and its stylesheet.
import {element} from '@pymd/util'
import type {Element, ElementContent, Root} from 'hast'
import {changeElements, childElements, hasClass} from '../../feature/tree.js'

export interface Frames {
  /** The stylesheet and the script, which a page's first block brings. */
  assets: ElementContent[]
  /** A new frame, whose `code` is empty. */
  make(language: string, title: string | undefined, copied: string | false): Frame
}

export interface Frame {
  group: Element
  code: Element
}

/** The languages that get a terminal's frame. The source is Expressive Code's manual, "Editor & Terminal Frames". */
const terminalLanguage =
  /^(?:ansi|bash|bat|batch|cmd|console|fish|nu|nushell|powershell|ps|ps1|psd1|psm1|sh|shell|shellscript|shellsession|zsh)$/

/** The colours of plain text in Starlight's default themes. */
const defaultColours = '--0:#d6deeb;--1:#403f53'

/** Have `render` make a sample of each frame. There are none if a plugin has changed how code looks. */
export async function findFrames(render: (tree: Root) => unknown): Promise<Frames | undefined> {
  const metas = ['frame=code', 'frame=code title=T', 'frame=terminal', 'frame=terminal title=T']
  const samples = metas.map((metastring) =>
    element('pre', {}, [element('code', {className: ['language-text'], metastring}, ['x'])])
  )
  const tree: Root = {type: 'root', children: samples}
  await render(tree)

  const groups = childElements(tree)
  const [first] = groups
  if (!first || !groups.every(isUsual)) return undefined
  const assets = first.children.splice(0, first.children.length - 1)
  return {
    assets,
    make(language, title, copied) {
      const sample = groups[(terminalLanguage.test(language) ? 2 : 0) + (title ? 1 : 0)] as Element
      const group = copyOf(sample)
      const code = element('code', {}, [])
      changeElements(group, (node) => {
        if (hasClass(node, 'copy') && copied === false) return {type: 'text', value: ''}
        if (node.tagName === 'code') return code
        if (node.tagName === 'pre') node.properties.dataLanguage = language
        if (title && hasClass(node, 'title')) node.children = [{type: 'text', value: title}]
        if (node.tagName === 'button')
          node.properties.dataCode = `${copied}`.replaceAll('\n', '\x7f')
        return undefined
      })
      return {group, code}
    }
  }
}

function isUsual(group: Element): boolean {
  let lines = 0
  changeElements(group, (node) => {
    if (!hasClass(node, 'ec-line')) return undefined
    const [code, ...others] = childElements(node)
    const style = code && childElements(code)[0]?.properties.style
    if (others.length === 0 && String(style).toLowerCase() === defaultColours) lines++
    return node
  })
  return hasClass(group, 'expressive-code') && lines === 1
}

function copyOf(node: Element): Element {
  const children = node.children.map((child) =>
    child.type === 'element' ? copyOf(child) : {...child}
  )
  return {type: 'element', tagName: node.tagName, properties: {...node.properties}, children}
}

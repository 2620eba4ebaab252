// Starlight renders a component for each entry of each page's sidebar. Strings take a fraction of that.
import {escapeHtml} from '../../feature/escape.js'
import type {SidebarEntry} from './view.js'

/** Whether our markup can show all that the entries have. A plugin may have added badges. */
export function isPlain(entries: SidebarEntry[]): boolean {
  return entries.every(
    (entry) =>
      !entry.badge &&
      (entry.type === 'link' ? Object.keys(entry.attrs).length === 0 : isPlain(entry.entries))
  )
}

export function sidebarHtml(sidebar: SidebarEntry[]): string {
  let groupCount = 0
  return `<ul class="top-level">${sidebar.map(item).join('')}</ul>`

  function item(entry: SidebarEntry): string {
    if (entry.type === 'link') return `<li>${link(entry, entry.label)}</li>`
    const {label, entries, collapsed, hasIndex, isSection} = entry
    const [first] = entries
    const index = hasIndex && first?.type === 'link' ? link(first, label) : ''
    const text = escapeHtml(label)
    // Starlight's script keeps by these numbers which groups the reader has opened.
    const restore = isSection
      ? ''
      : `<sl-sidebar-restore data-index="${groupCount++}"></sl-sidebar-restore>`
    const list = `<ul>${(index ? entries.slice(1) : entries).map(item).join('')}</ul>`
    if (isSection) {
      return `<li class="pymd-section">${index || `<span class="group-label">${text}</span>`}${list}</li>`
    }
    // A link must not be inside a button, so beside one the button is only an arrow.
    const summary = `<summary><span class="${index ? 'sr-only' : 'group-label'}">${text}</span></summary>`
    const open = !collapsed || hasCurrent(entry) ? ' open' : ''
    return `<li class="pymd-group">${index}<details${open}>${summary}${restore}${list}</details></li>`
  }
}

function link({href, isCurrent}: SidebarEntry & {type: 'link'}, label: string): string {
  const current = isCurrent ? ' aria-current="page"' : ''
  return `<a href="${escapeHtml(href)}"${current}>${escapeHtml(label)}</a>`
}

function hasCurrent(entry: SidebarEntry): boolean {
  return entry.type === 'link' ? entry.isCurrent : entry.entries.some(hasCurrent)
}

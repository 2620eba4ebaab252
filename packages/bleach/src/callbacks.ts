/** A link, as a callback gets it and gives it back. */
export interface Link {
  /** By their HTML names, in lower case. An anchor has no `href`. */
  attributes: Record<string, string>
  /** If this is changed, it takes the place of all the link's content. */
  text: string
  /** Whether it was made from text just now. */
  readonly isNew: boolean
}

/** Gives the link, changed or not, or `null` to leave only its content. */
export type LinkCallback = (link: Link) => Omit<Link, 'isNew'> | null

/** Ready callbacks. They leave anchors and `mailto:` links alone. */
export const linkCallbacks: Readonly<Record<'nofollow' | 'targetBlank', LinkCallback>> =
  Object.freeze({
    nofollow(link) {
      const types = link.attributes.rel?.match(/\S+/g) ?? []
      if (!leadsToPage(link) || types.some((type) => type.toLowerCase() === 'nofollow')) return link
      return withAttribute(link, 'rel', [...types, 'nofollow'].join(' '))
    },
    targetBlank: (link) => (leadsToPage(link) ? withAttribute(link, 'target', '_blank') : link)
  })

export function leadsToPage({attributes: {href}}: Link): boolean {
  return href !== undefined && !/^mailto:/i.test(href)
}

export function withAttribute(link: Link, name: string, value: string): Link {
  return {...link, attributes: {...link.attributes, [name]: value}}
}

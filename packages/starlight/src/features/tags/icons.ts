import {isRecord} from '@pymd/util'
import {warn} from '../../config/links.js'
import {extraOf, themeOf} from '../../config/settings.js'
import type {FeatureContext, HeadTag} from '../../feature/types.js'
import {findIcon} from '../brand/logo.js'

/** The class that `extra.tags` gives a tag, by which it gets its icon. */
export function classesOfTag(name: string, {site}: FeatureContext): string[] {
  const {tags} = extraOf(site)
  const kind = isRecord(tags) && Object.hasOwn(tags, name) ? tags[name] : undefined
  return kind ? ['md-tag', `md-tag--${kind}`] : ['md-tag']
}

/** A style with the icons of `theme.icon.tag`. The one called `default` is for all other tags. */
export function iconStyle(context: FeatureContext): HeadTag[] {
  const {icon} = themeOf(context.site)
  const icons = isRecord(icon) && isRecord(icon.tag) ? Object.entries(icon.tag) : []
  const rules = icons.flatMap(([kind, name]) => {
    const svg = /^[\w-]+$/.test(kind) && findIcon(context.site, String(name))
    if (!svg) {
      warn(context, `There is no icon \`${name}\` for the tags of the kind \`${kind}\``)
      return []
    }
    const selector = kind === 'default' ? '.md-tag' : `.md-tag.md-tag--${kind}`
    const url = `data:image/svg+xml,${encodeURIComponent(svg)}`
    return `${selector}::before{content:"";mask-image:url("${url}")}`
  })
  return rules.length > 0 ? [{tag: 'style', content: rules.join('')}] : []
}

/// <reference types="node" />
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {Markdown} from '@pymd/markdown'
import {isRecord} from '@pymd/util'
import {findLink, warn} from '../../config/links.js'
import {customDirOf, themeOf} from '../../config/settings.js'
import type {FeatureContext} from '../../feature/types.js'

/**
 * `theme.logo`, or else the icon in `theme.icon.logo`. Starlight's own `logo` takes no URL, no
 * `.ico` and no drawing in the text's colour.
 */
export function findLogo(context: FeatureContext): {src: string} | {svg: string} | undefined {
  const {icon, logo} = themeOf(context.site)
  if (typeof logo === 'string') {
    const link = findLink(context, 'theme.logo', logo)
    return link && {src: link.href}
  }
  const name = isRecord(icon) && icon.logo
  if (typeof name !== 'string') return undefined
  const svg = findIcon(context.site, name)
  if (svg) return {svg}
  // This is Material's own logo, which is not the site's.
  if (name === 'logo') return undefined
  const advice = packages.get(name.split('/')[0]) ?? 'its set of icons'
  warn(
    context,
    `There is no icon \`${name}\` for the logo; install ${advice}, or set \`theme.logo\``
  )
  return undefined
}

/** The SVG of an icon such as `material/tag`, from the theme's `.icons` folder or from its set. */
export function findIcon(site: FeatureContext['site'], name: string): string | undefined {
  if (!/^[\w/-]+$/.test(name)) return undefined
  const folder = customDirOf(site)
  const path = folder && join(folder, '.icons', `${name}.svg`)
  const html =
    path && existsSync(path)
      ? readFileSync(path, 'utf8')
      : new Markdown(iconOptions).convert(`:${name.replaceAll('/', '-')}:`)
  return /<svg.*<\/svg>/s.exec(html)?.[0]
}

const iconOptions = {
  extensions: ['pymdownx.emoji'],
  extensionConfigs: {
    'pymdownx.emoji': {
      emoji_index: 'material.extensions.emoji.twemoji',
      emoji_generator: 'material.extensions.emoji.to_svg'
    }
  }
}

const packages = new Map<string | undefined, string>([
  ['fontawesome', '`@fortawesome/fontawesome-free`'],
  ['material', '`@mdi/svg`'],
  ['octicons', '`@primer/octicons`'],
  ['simple', '`simple-icons`']
])

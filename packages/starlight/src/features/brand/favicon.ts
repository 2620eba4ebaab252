/// <reference types="node" />
import {existsSync} from 'node:fs'
import {posix} from 'node:path'
import type {PublishedFile} from '@pymd/astro'
import type {Site} from '@pymd/mkdocs'
import {encodeCharacter} from '@pymd/util'
import {themeOf} from '../../config/settings.js'

/** The site's icon, or else its initial: Starlight always links to one. */
export function findFavicon(
  site: Site,
  publicDir: {href: string}
): {href: string; files: PublishedFile[]} {
  // The second is where MkDocs' own themes look.
  const paths = [themeOf(site).favicon, 'img/favicon.ico', 'favicon.ico', 'favicon.svg']
  const [file] = paths.flatMap((given) => {
    const wanted = posix.join('.', String(given))
    return site.files.filter(
      ({path}) => path === wanted && /\.(?:gif|ico|jpe?g|png|svg)$/i.test(path)
    )
  })
  if (file) return {href: `/${file.url}`, files: []}

  const [initial = ''] = site.name.toUpperCase()
  const text = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#3d50f5"/><text x="16" y="23" fill="#fff" font-family="sans-serif" font-size="20" font-weight="600" text-anchor="middle">${initial.replace(/[&<]/, encodeCharacter)}</text></svg>`
  const isPublic = existsSync(new URL('favicon.svg', publicDir.href))
  return {href: '/favicon.svg', files: isPublic ? [] : [{outputPath: 'favicon.svg', text}]}
}

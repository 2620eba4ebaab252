import type {Site} from '@pymd/mkdocs'
import {isRecord} from '@pymd/util'
import {themeOf} from '../../config/settings.js'

/** The values of `data-md-color-scheme`, `-primary` and `-accent`. */
export interface Palette {
  scheme: string
  primary: string | undefined
  accent: string | undefined
}

export interface Palettes {
  light: Palette
  dark: Palette
  /** The theme for which the site has no palette. It gets the other's colours. */
  lacks: 'dark' | 'light' | undefined
}

/** The entries of `theme.palette` that stand for Starlight's two themes. */
export function palettesOf(site: Site): Palettes {
  const entries = [themeOf(site).palette]
    .flat()
    .filter(isRecord)
    // This one only says "follow the system".
    .filter(({media}) => media !== '(prefers-color-scheme)')
  const isDark = ({media, scheme}: Record<string, unknown>): boolean =>
    scheme !== 'default' && /dark|night|slate/i.test(`${scheme} ${media}`)
  const light = entries.find((entry) => !isDark(entry))
  const dark = entries.find(isDark)
  return {
    light: toPalette(light ?? {...dark, scheme: undefined}, 'default'),
    dark: toPalette(dark ?? {...light, scheme: undefined}, 'slate'),
    lacks: dark ? (light ? undefined : 'light') : 'dark'
  }
}

function toPalette({scheme, primary, accent}: Record<string, unknown>, usual: string): Palette {
  const nameOf = (value: unknown): string | undefined =>
    typeof value === 'string' ? value.replaceAll(' ', '-') : undefined
  return {scheme: nameOf(scheme) ?? usual, primary: nameOf(primary), accent: nameOf(accent)}
}

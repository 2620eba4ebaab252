import type {Messages} from '../messages.js'
import type {Settings} from './types.js'

/** The names under which pelican-jupyter's reader goes. */
export const notebookPlugin = /^(?:(?:pelican[-_.])?(?:ipynb|jupyter)(?:\.markup)?)$/

const overviews = /^(?:index|tags|categories|authors|archives)$/

/** Warn of the settings that would change a reader's pages, and that only Python can follow. */
export function warnOfUnsupported(settings: Settings, messages: Messages): void {
  const warn = (name: string, predicate: string): void =>
    messages.aboutSetting(name, 'unsupported-setting', predicate)
  const quote = (names: string[]): string => names.map((name) => `\`${name}\``).join(', ')

  for (const name of settings.PLUGINS ?? []) {
    if (notebookPlugin.test(name)) continue
    messages.atSetting('PLUGINS', 'unsupported-plugin', `Plugin \`${name}\` is not run`)
  }
  if (settings.TYPOGRIFY) {
    warn('TYPOGRIFY', 'gives only the quotes, dashes and ellipses of the `smarty` extension')
  }

  const templates = {
    DIRECT_TEMPLATES: settings.DIRECT_TEMPLATES.filter((name) => !overviews.test(name)),
    TEMPLATE_PAGES: Object.values(settings.TEMPLATE_PAGES ?? {}).map(String)
  }
  for (const [name, pages] of Object.entries(templates)) {
    if (pages.length > 0)
      warn(name, `has pages that templates made, so write your own: ${quote(pages)}`)
  }
  if (Object.values(settings.READERS).some(Boolean)) warn('READERS', 'can only turn a format off')
  if ((settings.PELICAN_CLASS ?? 'pelican.Pelican') !== 'pelican.Pelican')
    warn('PELICAN_CLASS', 'is not run')
}

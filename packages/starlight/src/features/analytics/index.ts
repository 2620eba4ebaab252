import {isRecord} from '@pymd/util'
import {toString as toText} from 'hast-util-to-string'
import {find, html} from 'property-information'
import {warn} from '../../config/links.js'
import {templateScripts} from '../../config/scripts.js'
import {extraOf, themeOf} from '../../config/settings.js'
import type {Feature, FeatureContext, HeadTag} from '../../feature/types.js'

/** Google Analytics, or the scripts of the site's own provider. `astro dev` counts no visits. */
export const analytics: Feature = {
  name: 'analytics',
  setup(context) {
    const head = tagsOf(context)
    if (head.length === 0) return undefined
    if (extraOf(context.site).consent) {
      warn(
        context,
        'Analytics are left out, since nothing asks for the consent in `extra.consent`; add them with a consent tool to `head`'
      )
      return undefined
    }
    return context.astro.command === 'dev' ? undefined : {pages: 'all', head}
  }
}

function tagsOf(context: FeatureContext): HeadTag[] {
  const {site} = context
  const {analytics: given} = extraOf(site)
  const {analytics: ofTheme} = themeOf(site)
  const settings = isRecord(given) ? given : {}
  const {provider, property} = settings
  if (typeof provider !== 'string') {
    // These are the places that MkDocs' own themes read.
    return google(isRecord(ofTheme) ? ofTheme.gtag : [site.settings.google_analytics].flat()[0])
  }

  const template = `partials/integrations/analytics/${provider.replace(/[^\w-]/g, '')}.html`
  const own = scriptsOf(context, template, settings)
  if (
    own.length > 0 &&
    !/\{[{%]/.test(
      JSON.stringify(own.map(({attrs, content}) => [Object.values(attrs ?? {}), content]))
    )
  )
    return own
  if (provider === 'google') return google(property)
  warn(
    context,
    `Analytics by \`${provider}\` are left out, since \`${template}\` has no plain script; add the provider's script to \`head\``
  )
  return []
}

/** The tag, with the calls that Google prescribes for gtag.js. */
function google(id: unknown): HeadTag[] {
  if (typeof id !== 'string' || !/^[\w-]+$/.test(id)) return []
  const content = `window.dataLayer ??= []
function gtag() { dataLayer.push(arguments) }
gtag('js', new Date())
gtag('config', '${id}')`
  const src = `https://www.googletagmanager.com/gtag/js?id=${id}`
  return [
    {tag: 'script', attrs: {async: true, src}},
    {tag: 'script', content}
  ]
}

/** A template's scripts, with the values of `extra.analytics` filled in. */
function scriptsOf(
  {site}: FeatureContext,
  template: string,
  settings: Record<string, unknown>
): HeadTag[] {
  const fill = (text: string): string =>
    text.replace(/\{\{\s*config\.extra\.analytics\.(\w+)\s*\}\}/g, (all, key: string) =>
      Object.hasOwn(settings, key) ? String(settings[key]) : all
    )
  return templateScripts(site, template).map((script) => {
    const attrs = Object.entries(script.properties).map(([name, value]) => [
      find(html, name).attribute,
      value === true || fill(String(value))
    ])
    const content = fill(toText(script))
    // A module runs late enough to find Material's `document$`.
    const type = /\b(?:document|location)\$/.test(content) ? {type: 'module'} : {}
    return {tag: 'script', attrs: {...Object.fromEntries(attrs), ...type}, content}
  })
}

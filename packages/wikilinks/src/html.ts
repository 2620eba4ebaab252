import {RepeatBudget} from '@pymd/util'
import type {Image, Link, Nodes} from 'mdast'
import {sanitizeUri} from 'micromark-util-sanitize-uri'
import type {CompileContext, HtmlExtension} from 'micromark-util-types'
import {VFile} from 'vfile'
import {metaHeader, withHeader} from './header.js'
import {type Options, resolveOptions, type Settings} from './options.js'
import {Resolver} from './resolve.js'
import type {Wikilink} from './target.js'
import {imageUrl, sectionIdOf} from './url.js'

declare module 'micromark-util-types' {
  interface CompileData {
    /** The header, which `metaHtml` leaves here. */
    pymdHeader?: {values: Record<string, string[]>; fenced: boolean}
    pymdWikiBudget?: RepeatBudget
  }
}

// The schemes that micromark allows in its own links and images.
const linkSchemes = /^(?:https?|ircs?|mailto|xmpp)$/i
const imageSchemes = /^https?$/i

/** An extension for micromark that writes wiki links as HTML, with the plugin's markup. */
export function wikilinksHtml(options?: Readonly<Options> | null): HtmlExtension {
  const settings = resolveOptions(options)
  const resolver = new Resolver(settings, sectionIdOf(settings))

  return {
    exit: {
      pymdWikilink(token) {
        const node = token._pymdNode as Nodes
        if (node.type === 'link') writeLink(this, node, resolver)
        else if (node.type === 'image') writeImage(this, node, settings)
      }
    }
  }
}

function writeLink(context: CompileContext, node: Link, resolver: Resolver): void {
  const target = node.data?.wikilink as Wikilink
  const {url, classes} = resolver.resolve(target, settingsFor(context, node, resolver.options))
  const names = classes.match(/\S+/g)?.join(' ')
  context.tag(`<a href="${safeUrl(context, url, linkSchemes)}"`)
  context.tag(names ? ` class="${context.encode(names)}">` : '>')
  context.raw(context.encode(target.label))
  context.tag('</a>')
}

function writeImage(context: CompileContext, node: Image, options: Settings): void {
  const url = imageUrl(node.data?.wikilink as Wikilink, settingsFor(context, node, options))
  context.tag(`<img src="${safeUrl(context, url, imageSchemes)}" alt="`)
  context.raw(context.encode(node.alt ?? ''))
  context.tag('"')
  for (const [name, size] of Object.entries(node.data?.hProperties ?? {})) {
    context.tag(` ${name}="${size}"`)
  }
  context.tag(' />')
}

/** As in the plugin, a header cannot make a small document ask for endless output. */
function settingsFor(context: CompileContext, node: Nodes, options: Settings): Settings {
  const header = context.getData('pymdHeader')
  if (!header) return options
  const budget = context.getData('pymdWikiBudget') ?? new RepeatBudget(new VFile(), '', '')
  context.setData('pymdWikiBudget', budget)
  const own = withHeader(options, metaHeader(header.values, header.fenced))
  const size = own.baseUrl.length + own.endUrl.length + own.htmlClass.length
  return budget.allows(size, node) ? own : options
}

function safeUrl({options}: CompileContext, url: string | undefined, schemes: RegExp): string {
  return sanitizeUri(url, options.allowDangerousProtocol ? undefined : schemes)
}

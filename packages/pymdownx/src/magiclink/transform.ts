import {eachParent, elementCost, isAutolink, RepeatBudget, setProperties} from '@pymd/util'
import type {Link, Root, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import type {Settings} from './options.js'
import {type Provider, providersOf} from './providers.js'
import {createShortener} from './shorten.js'
import {present, type Target} from './target.js'

/** Make the step that gives links their shown text, titles and classes. `children` stay as typed. */
export function presentLinks(settings: Settings): (tree: Root, file: VFile) => void {
  const providers = providersOf(settings)
  const shorten = createShortener(settings, providers)

  return (tree, file) => {
    const budget = new RepeatBudget(file, 'remark-magiclink', 'further shorthands stay text')
    eachParent(tree, (parent) => {
      const siblings: RootContent[] = parent.children
      for (let index = 0; index < siblings.length; index++) {
        const node = siblings[index]
        if (node?.type !== 'link') continue
        const {source = '', target} = node.data?.magiclink ?? {}
        // The title repeats most of the URL.
        if (target && !budget.allows(2 * (node.url.length + elementCost), node)) {
          siblings[index] = {type: 'text', value: source, position: node.position}
        } else {
          presentLink(node, target)
        }
      }
    })
  }

  function presentLink(node: Link, shorthand: Target | undefined): void {
    const [text, more] = node.children
    const showsUrl = !more && text?.type === 'text' && text.value === node.url
    const target = shorthand ?? (showsUrl ? shorten(node.url) : undefined)
    if (target) {
      const provider = providers.all.find(({name}) => name === target.provider) as Provider
      const {text: shown, title} = present(target, provider, settings)
      const className = ['magiclink', `magiclink-${provider.name}`, `magiclink-${target.kind}`]
      setProperties(node, {className, title})
      show(node, shown)
    } else if (showsUrl && settings.hideProtocol && (node.data?.magiclink || isAutolink(node))) {
      show(node, node.url.replace(/^(?:ht|f)tps?:\/\//i, ''))
    }
  }
}

function show(node: Link, value: string): void {
  node.data = {...node.data, hChildren: [{type: 'text', value}]}
}

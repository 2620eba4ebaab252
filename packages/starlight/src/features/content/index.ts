import {featureFile} from '../../feature/assets.js'
import type {Feature} from '../../feature/types.js'

const addClass = "document.querySelector('.sl-markdown-content')?.classList.add('md-typeset')"

/** The styles of the extensions' markup, and the classes by which sites find Material's content. */
export const content: Feature = {
  name: 'content',
  setup: () => ({
    pages: 'all',
    // The user, or a plugin, may have replaced the component.
    head: [{tag: 'script', attrs: {type: 'module'}, content: addClass}],
    components: {MarkdownContent: featureFile('content', 'MarkdownContent.astro')}
  })
}

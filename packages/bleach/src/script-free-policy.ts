import type {Limits} from '@pymd/util'
import {textOnlyTags} from './elements.js'
import type {Policy} from './policy.js'
import {schemeOf} from './url.js'
import {words} from './words.js'

/** Elements that run or load active content, or act on the page around them. */
const activeTags = new Set([
  ...textOnlyTags,
  ...words(`animate applet base embed fencedframe form frame frameset handler link listener meta
    object param portal set template`)
])

const activeAttribute = /^(?:on|form|xmlns:|(?:is|srcdoc|xml:base)$)/
const activeStyle = /^(?:-\w+-)?(?:behavior|binding|link)$/
const activeSchemes = new Set(
  words('blob data filesystem jar javascript livescript mhtml mocha vbscript view-source')
)

/** Allow everything that cannot run script. It is meant for generated markup, not for raw HTML. */
export function scriptFreePolicy(strip: boolean, limits: Limits): Policy {
  return {
    ...limits,
    strip,
    stripComments: true,
    allowsTag: (name) => /^[a-z][a-z\d-]*$/.test(name) && !activeTags.has(name),
    allowsAttribute: (name) => /^\p{L}/u.test(name) && !activeAttribute.test(name),
    allowsStyle: (property) => !activeStyle.test(property),
    allowsUrl(url, tag) {
      const bare = url.replace(/[^!-~]/g, '').toLowerCase()
      // An image runs no script, not even an SVG one.
      if (tag === 'img' && bare.startsWith('data:image/')) return true
      return !activeSchemes.has(schemeOf(bare) ?? '')
    }
  }
}

import {element} from '@pymd/util'
import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {type Details, hrefOf, labelElement} from './labels.js'

type Post = NonNullable<Details['post']>

export function postHeader(post: Post, base: string): string {
  const {created, readingTime, isDraft, authors} = post
  const categories = post.categories.flatMap((label) => [', ', labelElement(label, base)]).slice(1)
  const facts = [
    isDraft && element('span', {className: ['md-draft']}, ['Draft']),
    labelElement(post.blog, base),
    element('time', {dateTime: created.iso}, [created.text]),
    categories.length > 0 && element('span', {}, categories),
    readingTime && element('span', {className: ['md-post__readtime']}, [readingTime.text])
  ].flatMap((fact) => (fact ? [' · ', fact] : []))
  const people = authors.map((author) => authorElement(author, base))

  return toHtml(
    element('header', {className: ['pymd-post', 'not-content'], dataPagefindIgnore: ''}, [
      element('p', {className: ['md-post__meta']}, facts.slice(1)),
      ...(people.length > 0 ? [element('ul', {className: ['md-post__authors']}, people)] : [])
    ])
  )
}

export function postFooter({related}: Post, base: string): string {
  if (!related?.children) return ''
  return toHtml(
    element('nav', {className: ['pymd-related'], ariaLabel: related.name}, [
      element('strong', {}, [related.name]),
      linkList(related.children, base)
    ])
  )
}

function authorElement(author: Post['authors'][number], base: string): Element {
  const {avatar, description} = author
  const picture =
    avatar && element('img', {src: hrefOf(avatar, base), alt: '', width: 40, height: 40}, [])
  const about = description ? [' ', element('small', {}, [description])] : []
  return element('li', {}, [
    ...(picture ? [picture] : []),
    element('div', {}, [labelElement(author, base), ...about])
  ])
}

function linkList(links: Array<NonNullable<Post['related']>>, base: string): Element {
  const items = links.map((link) =>
    element('li', {}, [
      labelElement(link, base),
      ...(link.children ? [linkList(link.children, base)] : [])
    ])
  )
  return element('ul', {}, items)
}

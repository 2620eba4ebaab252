import {loadSite} from '@pymd/mkdocs'
import {notFound} from 'next/navigation'
import {cache} from 'react'

const base = '/manual/'
// For each request, so that `next dev` shows changes. A build makes all pages static.
const getSite = cache(() => loadSite('mkdocs.yml', {base}))

export const dynamicParams = false

export async function generateStaticParams() {
  return (await getSite()).pages.map(({url}) => ({slug: toSlug(url)}))
}

export async function generateMetadata({params}) {
  const {titleText, meta} = await findPage(params)
  return {title: titleText, description: meta.description}
}

export default async function Page({params}) {
  const site = await getSite()
  const page = await findPage(params)
  const {html} = await site.render(page.path)
  return (
    <>
      <nav aria-label={site.name}>
        <Nav items={site.nav} current={page} />
      </nav>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: the site's own pages are trusted. */}
      <article dangerouslySetInnerHTML={{__html: html}} />
    </>
  )
}

function Nav({items, current}) {
  return (
    <ul>
      {items.map(({children, path, titleText, url}) => (
        <li key={url ?? titleText}>
          {children ? (
            <>
              {titleText}
              <Nav items={children} current={current} />
            </>
          ) : (
            <a href={path ? base + url : url} aria-current={path === current.path && 'page'}>
              {titleText}
            </a>
          )}
        </li>
      ))}
    </ul>
  )
}

async function findPage(params) {
  const wanted = toSlug(((await params).slug ?? []).join('/')).join('/')
  return (await getSite()).pages.find(({url}) => toSlug(url).join('/') === wanted) ?? notFound()
}

function toSlug(url) {
  return url.split('/').filter(Boolean).map(decodeURIComponent)
}

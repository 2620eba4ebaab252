/// <reference types="node" />
import {readFileSync} from 'node:fs'
import {posix} from 'node:path'
import type {PublishedFile} from '@pymd/astro'
import type {SiteFile} from '@pymd/mkdocs'
import {toString as toText} from 'hast-util-to-string'
import {fileAt, findLink, isRemote} from '../../config/links.js'
import {libraryAt} from '../../config/scripts.js'
import {isMaterial} from '../../config/settings.js'
import type {Feature, FeatureContext, HeadTag} from '../../feature/types.js'
import {palettesOf} from '../palette/palettes.js'
import {type Adaptation, adaptCss, siteLayer} from './adapt.js'

/** `extra_css` and a page's `<style>`, which reach the content but not Starlight's frame. */
export const extraCss: Feature = {
  name: 'extra-css',
  setup(context) {
    const {own, site} = context
    if (own.extraCss === false) return undefined
    const {dark, lacks, light} = palettesOf(site)
    const {scheme} = lacks === 'light' ? dark : light
    const adaptation = {remSize: isMaterial(site) ? 1.25 : 1, lacks, scheme}
    const copies = new Map<SiteFile, PublishedFile>()

    const head = [site.settings.extra_css].flat().flatMap((path): HeadTag[] => {
      if (typeof path !== 'string' || libraryAt(path)) return []
      const link = findLink(context, 'extra_css', path)
      if (!link) return []
      if (!link.file) {
        // A build cannot read it. In this layer, it gives way to Starlight's frame.
        const url = JSON.stringify(link.href).replaceAll('<', '%3C')
        return [{tag: 'style', content: `@import ${url} layer(${siteLayer});`}]
      }
      addCopy(context, link.file, adaptation, copies)
      return [{tag: 'link', attrs: {rel: 'stylesheet', href: nameOfCopy(link.href)}}]
    })

    return {
      pages: 'all',
      head,
      files: () => [...copies.values()],
      element(node, {parent}) {
        // The style of a drawing is about that drawing.
        if (
          node.tagName !== 'style' ||
          ('tagName' in parent && /^(?:defs|svg)$/.test(parent.tagName))
        )
          return
        node.children = [{type: 'text', value: adaptCss(toText(node), adaptation)}]
        return node
      }
    }
  }
}

/** The copy lies beside the original, so that its relative URLs hold. */
function nameOfCopy(path: string): string {
  return `${path.replace(/(?:\.css)?(?:[?#].*)?$/, '')}.starlight.css`
}

/** Publish an adapted copy of a stylesheet, and of those that it imports. */
function addCopy(
  context: FeatureContext,
  file: SiteFile,
  adaptation: Adaptation,
  copies: Map<SiteFile, PublishedFile>
): void {
  if (copies.has(file)) return
  const imported: SiteFile[] = []
  const adapt = (): string =>
    adaptCss(readFileSync(file.sourcePath, 'utf8'), adaptation, (url) => {
      const found = !isRemote(url) && fileAt(context, posix.join(file.path, '..', url))
      if (found) imported.push(found)
      return found ? nameOfCopy(url) : undefined
    })
  const text = adapt()
  copies.set(file, {
    outputPath: nameOfCopy(file.outputPath),
    get text() {
      return context.astro.command === 'dev' ? adapt() : text
    }
  })
  for (const other of imported.splice(0)) addCopy(context, other, adaptation, copies)
}

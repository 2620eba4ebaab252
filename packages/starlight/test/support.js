import {loadProject} from '../../astro/test/support.js'
import mkdocs, {mkdocsLoader} from '../src/index.js'

/** Load a site, with a stand-in for Starlight. `examples/starlight` has the real one. */
export async function loadStarlight(settings, pages, options) {
  let given = {}
  const starlight = (value) => {
    given = value
    return {name: '@astrojs/starlight', hooks: {}}
  }
  const docs = Object.entries(pages).map(([path, text]) => [`docs/${path}`, text])
  const files = {'mkdocs.yml': `site_name: Tides\n${settings}`, ...Object.fromEntries(docs)}
  const project = await loadProject(files, [mkdocs(starlight, options)], mkdocsLoader())
  return {...project, given}
}

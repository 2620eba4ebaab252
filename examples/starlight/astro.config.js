import starlight from '@astrojs/starlight'
import mkdocs from '@pymd/starlight'
import {defineConfig} from 'astro/config'

export default defineConfig({integrations: [mkdocs(starlight)]})

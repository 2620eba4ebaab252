import {pelican} from '@pymd/astro'
import {defineConfig} from 'astro/config'

export default defineConfig({integrations: [pelican({config: 'pelicanconf.py'})]})

import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkToc from '../src/index.js'

testPlugin(import.meta.url, remarkToc)

import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkAdmonition from '../src/index.js'

testPlugin(import.meta.url, remarkAdmonition)

import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkFootnotes from '../src/index.js'

testPlugin(import.meta.url, remarkFootnotes)

import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkQuotes from '../../src/quotes/index.js'

testPlugin(import.meta.url, remarkQuotes)

import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkMdInHtml from '../src/index.js'

testPlugin(import.meta.url, remarkMdInHtml)

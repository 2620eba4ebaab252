import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkWikilinks from '../src/index.js'

testPlugin(import.meta.url, remarkWikilinks)

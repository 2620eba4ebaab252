import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkTrulySaneLists from '../src/index.js'

testPlugin(import.meta.url, remarkTrulySaneLists)

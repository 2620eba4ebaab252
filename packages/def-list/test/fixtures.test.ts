import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkDefList from '../src/index.js'

testPlugin(import.meta.url, remarkDefList)

import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkAttrList from '../src/index.js'

testPlugin(import.meta.url, remarkAttrList)

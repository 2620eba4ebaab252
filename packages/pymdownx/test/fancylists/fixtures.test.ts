import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkFancylists from '../../src/fancylists/index.js'

testPlugin(import.meta.url, remarkFancylists)

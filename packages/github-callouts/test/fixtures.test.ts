import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkGithubCallouts from '../src/index.js'

testPlugin(import.meta.url, remarkGithubCallouts)

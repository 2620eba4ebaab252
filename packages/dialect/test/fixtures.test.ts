import {describe} from 'vitest'
import {testFixtures} from '../../../test/support/fixtures.js'
import {toHtml, toMarkdown} from '../../../test/support/pipeline.js'
import remarkDialect from '../src/index.js'

describe('renders', () => {
  testFixtures(import.meta.url, (input) => toHtml(input, [remarkDialect]))
})

describe.each(['\r\n', '\r'])('renders with a BOM and %j', (ending) => {
  testFixtures(import.meta.url, (input) =>
    toHtml(`\uFEFF${input.replaceAll('\n', ending)}`, [remarkDialect()])
  )
})

describe('keeps its meaning through remark-stringify', () => {
  testFixtures(import.meta.url, (input) =>
    toHtml(toMarkdown(input, [remarkDialect]), [remarkDialect])
  )
})

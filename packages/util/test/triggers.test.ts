import {expect, test} from 'vitest'
import {surveyedRun, textHas, textMatches} from '../src/index.js'

test('`textHas` finds any of its strings', () => {
  expect(['a ///', '===', '= / = /'].map(textHas('///', '==='))).toEqual([true, true, false])
})

test('`textMatches` tries its pattern at each of its characters, and nowhere else', () => {
  const trigger = textMatches('12', /\d(?:st|nd|rd)/y)
  expect(['1 1st', '1 2nd', '3rd', '1 st'].map(trigger)).toEqual([true, true, false, false])
})

test('a surveyed run goes by priority, and leaves out the steps without work', () => {
  const code = {type: 'inlineCode', value: '{', data: {shebang: {}}}
  const paragraph = {type: 'paragraph', children: [code, {type: 'text', value: 'a'}]}
  const tree = {type: 'root', children: [paragraph]}
  const tests = {
    code: (survey) => survey.hasNode('inlineCode'),
    table: (survey) => survey.hasNode('table'),
    shebang: (survey) => survey.hasData('shebang'),
    parts: (survey) => survey.hasData('parts'),
    letter: ({prose}) => prose.includes('a'),
    brace: ({prose}) => prose.includes('{'),
    always: undefined
  }
  const ran = []
  const steps = Object.entries(tests).map(([name, hasWork], index) => ({
    name,
    priority: -index,
    hasWork,
    run: () => ran.push(name)
  }))
  surveyedRun(steps.toReversed())(tree)
  expect(ran).toEqual(['code', 'shebang', 'letter', 'always'])
})

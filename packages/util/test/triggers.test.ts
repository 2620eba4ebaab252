import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {addSteps, runSurveyed, textHas, textMatches} from '../src/index.js'

test('`textHas` finds any of its strings', () => {
  expect(['a ///', '===', '= / = /'].map(textHas('///', '==='))).toEqual([true, true, false])
})

test('`textMatches` tries its pattern at each of its characters, and nowhere else', () => {
  const trigger = textMatches('12', /\d(?:st|nd|rd)/y)
  expect(['1 1st', '1 2nd', '3rd', '1 st'].map(trigger)).toEqual([true, true, false, false])
})

test('a surveyed run leaves out the steps without work, and a later run does not', () => {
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
  const transformer = addSteps(unified(), ...steps)
  const file = new VFile()

  runSurveyed([transformer], tree, file)
  expect(ran.splice(0)).toEqual(['code', 'shebang', 'letter', 'always'])
  transformer(tree, file)
  expect(ran).toEqual(Object.keys(tests))
})

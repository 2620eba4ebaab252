import {describe, expect, test} from 'vitest'
import {toEdits} from '../src/jinja/edits.js'
import {render} from '../src/jinja/environment.js'
import {toValue} from '../src/jinja/runtime/convert.js'
import {defaultSyntax} from '../src/jinja/syntax/scan.js'

const variables = toValue({
  name: 'wood fired kiln',
  cones: [6, 10, 4],
  glaze: {name: 'ash', cone: 10},
  day: '2021-03-09',
  pots: [
    {kind: 'jug', size: 2},
    {kind: 'Bowl', size: 1},
    {kind: 'mug', size: 2}
  ]
})
const files = new Map([
  ['line', '<{{ name }}>\n'],
  ['tools', '{% set count = 5 %}{% macro tag(a) %}{{ a }}/{{ name }}{% endmacro %}'],
  ['frame', '[{% block main %}frame{% endblock %}]'],
  ['broken', 'a\n{{ lost() }}'],
  ['itself', "{% include 'itself' %}"]
])

function run(source, settings = {}) {
  const {output, mistakes} = render(source, {
    undefinedMode: 'keep',
    variables: (name) => variables.get(name),
    read: (name) => files.get(name),
    ...settings
  })
  return {text: output.map(({text}) => text).join(''), output, mistakes}
}

// The results are those of Jinja2 3.1.6.
test.each([
  [
    '{{ true }} {{ none }} {{ 4 / 2 }} {{ -7 // 2 }} {{ -7 % 3 }} {{ 1e-5 }}',
    'True None 2.0 -4 2 1e-05'
  ],
  ['{{ [1, "a", (2,), {"b": "it\'s"}] }}', `[1, 'a', (2,), {'b': "it's"}]`],
  ['{{ [] or {} or "c" }} {{ 1 < 2 < 2 }} {{ "cone" in glaze }} {{ 1 ~ 2 }}', 'c False True 12'],
  ['{{ name[:4] }} {{ cones[::-1] }} {{ cones[-1] }} {{ pots.0.kind }}', 'wood [4, 10, 6] 4 jug'],
  [
    '{{ name.title().split(" ", 1) }} {{ "v1.2.3".lstrip("v").rsplit(".", 1)[0] }}',
    "['Wood', 'Fired Kiln'] 1.2"
  ],
  ['{{ "{:>4}|{:06.1f}|{n:,}".format("a", 2.25, n=12345) }}', '   a|0002.2|12,345'],
  ['{{ "%s %03d %.0f%%" % ("a", 7, 2.5) }}', 'a 007 2%'],
  [
    '{% for k, v in glaze.items() %}{{ k }}={{ v }}{{ ", " if not loop.last }}{% endfor %}',
    'name=ash, cone=10'
  ],
  ['{% for c in cones if c > 99 %}a{% else %}none{% endfor %}', 'none'],
  ['{% set n = 0 %}{% for c in cones %}{% set n = n + c %}{% endfor %}{{ n }}', '0'],
  [
    '{% set s = namespace(n=0) %}{% for c in cones %}{% set s.n = s.n + c %}{% endfor %}{{ s.n }}',
    '20'
  ],
  ['{% for c in cones %}{% if c > 6: %}{% break %}{% endif %}{{ c }}{% endfor %}', '6'],
  ['{{ {260: "a"}.2_6_0 }}', 'a'],
  ['{% if 0 %}a{% elif glaze is mapping %}b{% else %}c{% endif %}', 'b'],
  ['{{ pots | sort(attribute="kind") | map(attribute="kind") | join(" ") }}', 'Bowl jug mug'],
  ['{{ pots | selectattr("size", "gt", 1) | sum(attribute="size") }} {{ cones | max }}', '4 10'],
  [
    '{% for size, all in pots | groupby("size") %}{{ size }}:{{ all | length }} {% endfor %}',
    '1:1 2:2 '
  ],
  ['{{ cones | batch(2, 0) | list }}', '[[6, 10], [4, 0]]'],
  [
    '{{ name | truncate(12, leeway=0) }} {{ "a\nb" | indent(2) }} {{ "<&" | e }}',
    'wood... a\n  b &lt;&amp;'
  ],
  ['{{ glaze | tojson }} {{ "3.7" | int }} {{ 2.5 | round }}', '{"cone": 10, "name": "ash"} 3 2.0'],
  [
    '{% macro m(a, b=a * 2) %}{{ b }}{{ caller() }}{% endmacro %}{% call m(2) %}c{% endcall %}',
    '4c'
  ],
  [
    '{% filter upper %}a{% endfilter %}{% set b %}c{% endset %}{% with d = b %}{{ d }}{% endwith %}',
    'Ac'
  ],
  [
    'a {%- if 1 -%} b {%- endif %} {#- c -#} {% raw %}{{ d }}{% endraw %} {{ "}}" }}\n',
    'ab{{ d }} }}'
  ],
  ['{% include ["no", "line"] %}{% include "no" ignore missing %}', '<wood fired kiln>'],
  ['{% import "tools" as t %}{{ t.tag(t.count) }}', '5/{{ name }}'],
  ['{% from "tools" import tag with context %}{{ tag(1) }}', '1/wood fired kiln'],
  ['{% extends "frame" %}{% block main %}own {{ super() }}{% endblock %}', '[own frame]'],
  ['{{ lost }} {{ glaze.lost }}', "{{ lost }} {{ no such element: dict object['lost'] }}"],
  ['{{ lost | default(1) }}{{ lost | urlencode }}{{ lost | length }}', '10']
])('%s', (source, text) => {
  const result = run(source)
  expect(result.text).toBe(text)
  expect(result.mistakes.filter(({kind}) => kind !== 'undefined')).toEqual([])
})

test("a date of YAML's has Python's methods", () => {
  expect(run('{{ day.year }} {{ day.strftime("%-d %B") }}').text).toBe('2021 9 March')
})

test.each([
  ['keep', '{{ a }}|{{ a.b }}'],
  ['silent', '|{{ a.b }}'],
  ['lax', '|']
])('an undefined variable in the mode %s', (undefinedMode, text) => {
  expect(run('{{a}}|{{ a.b }}', {undefinedMode}).text).toBe(text)
})

test('other delimiters, and trimmed blocks', () => {
  const delimiters = {
    block_start_string: '[[%',
    block_end_string: '%]]',
    variable_start_string: '[[',
    variable_end_string: ']]'
  }
  const syntax = {...defaultSyntax, ...delimiters, trim_blocks: true, lstrip_blocks: true}
  expect(run('  [[% if 1 %]]\n[[ cones[0]]] {{ a }}[[% endif %]]', {syntax}).text).toBe('6 {{ a }}')
})

describe('a mistake costs only its tag', () => {
  test.each([
    ['{{ lost(1) }}', 'missing', '`lost` is not defined'],
    ['{{ 1 | lost }}', 'missing', 'there is no filter `lost`'],
    ['{{ 1 + "a" }}', 'other', 'a number is wanted here, not a value of type `str`'],
    ['{% include "no" %}', 'other', 'there is no file `no`'],
    ['{{ .Values }}', 'syntax', 'a value is wanted, not `.`'],
    ['{% lost %}', 'syntax', 'the tag `lost` is not known here'],
    ['{#id}', 'syntax', 'a comment is not closed']
  ])('%s', (tag, kind, reason) => {
    const {text, mistakes} = run(`{{ 1 }} ${tag} {{ 2 }}`)
    expect([text, mistakes]).toEqual([`1 ${tag} 2`, [{kind, reason, offset: 8}]])
  })

  test('in another file', () => {
    const reason = '`lost` is not defined (broken:2)'
    expect(run('ab{% include "broken" %}').mistakes).toEqual([{kind: 'missing', reason, offset: 2}])
  })

  test('in a block that is not closed', () => {
    const {text, mistakes} = run('{% if 1 %}a')
    expect([text, mistakes[0].reason]).toEqual(['a', '`endif` is missing'])
  })
})

test.each([
  'range.constructor',
  'name.constructor',
  'glaze.__proto__',
  'cones["constructor"]',
  'cones.length',
  'namespace().toString',
  'constructor'
])('%s is not within reach', (path) => {
  expect(run(`{{ ${path} is defined }}`).text).toBe('False')
})

test.each([
  '{{ "a" * 10 ** 9 }}',
  '{{ range(10 ** 9) }}',
  '{{ "a".center(10 ** 9) }}',
  '{{ ("a" * 10 ** 5).replace("a", "b" * 10 ** 5) }}',
  '{% for a in range(9999) %}{{ "b" * 99999 }}{% endfor %}',
  '{% set s = namespace(a="a") %}{% for _ in range(99) %}{% set s.a = s.a + s.a %}{% endfor %}',
  '{% macro m() %}{{ m() }}{{ m() }}{% endmacro %}{{ m() }}',
  '{% include "itself" %}'
])('%s is stopped, and stays as it is', (source) => {
  const {text, mistakes} = run(source)
  expect([text, mistakes.map(({kind}) => kind)]).toEqual([source, ['limit']])
})

test('no change to a variable outlives its rendering', () => {
  const source =
    '{% do cones.append(1) %}{% do glaze.update(cone=glaze.cone + 1) %}{{ cones }}{{ glaze.cone }}'
  expect([run(source).text, run(source).text]).toEqual(['[6, 10, 4, 1]11', '[6, 10, 4, 1]11'])
})

test('what stands as written is in no edit', () => {
  const source = 'a{{ 1 }}b{% for _ in "xy" %}c{% endfor %}d'
  expect(toEdits(source, run(source).output)).toEqual([
    {start: 1, end: 8, text: '1'},
    {start: 9, end: 28, text: ''},
    {start: 29, end: 41, text: 'c'}
  ])
})

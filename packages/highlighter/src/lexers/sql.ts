import {blockComment, byWord, machine, whitespace} from './scanner.js'

const word = byWord(
  {
    k: `abort abs access action add admin after aggregate alias all alter analyze and any as asc assertion at
      authorization avg before begin between both by cache call cascade case cast check class close
      cluster coalesce collate column comment commit condition connect connection constraint convert
      copy count create cross cube current current_date current_time current_timestamp current_user
      cursor cycle data database day deallocate declare default deferrable deferred delete delimiter
      desc describe distinct do domain drop each else elsif encoding encrypted end escape except exec
      execute exists explain external extract false fetch first for force foreign from full function
      generated global grant group having hour identity if ignore ilike immutable in increment index
      inner input insert instead intersect into is isolation join key language last lateral left
      length level like limit load local location lock lower map match max min minute mod mode modify
      month names natural new next no not nothing null nullif object of off offset old on only open
      operator option options or order out outer output owner partial position prepare primary
      privileges procedure public read recursive references rename replace reset restrict result return
      returns revoke right role rollback rollup row rows rule schema second security select sequence
      session set share show size some source sql start state statement statistics storage substring
      sum system table temp temporary then timestamp to trailing transaction trigger trim true truncate
      type union unique unknown update upper usage user using vacuum valid values version view when
      where with without work write year zone`,
    nb: `array bigint binary bit blob boolean char character date dec decimal float int int8 integer
      interval number numeric real serial serial8 smallint text varchar varying`
  },
  'n',
  true
)

export const sql = machine({
  root: [
    whitespace,
    [/--.*/y, 'c1'],
    [blockComment, 'cm'],
    [/[(),.:;[\]]/y, 'p'],
    [/\d+/y, 'mi'],
    [/\w[\w$]*/y, word],
    [/'[^']*'?/y, 's1'],
    [/"[^"]*"?/y, 'ss'],
    // Any other sign of ASCII is an operator in some database.
    [/(?![$\\{}])[!-~]/y, 'o']
  ]
})

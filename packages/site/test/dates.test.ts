import {expect, test} from 'vitest'
import {findLocale, formatDate, inZone, parseDate, toIso} from '../src/dates/index.js'

const read = (text) => inZone(parseDate(text), 'Europe/Paris')

test.each([
  ['2020-1-5', '2020-01-05T00:00:00+01:00'],
  ['2020/07/03 9:05', '2020-07-03T09:05:00+02:00'],
  ['2020-12-03_10h20', '2020-12-03T10:20:00+01:00'],
  ['2020-12-03 10', '2020-12-03T10:00:00+01:00'],
  ['20201203T1020', '2020-12-03T10:20:00+01:00'],
  ['03.12.2020', '2020-03-12T00:00:00+01:00'],
  ['13/12/20', '2020-12-13T00:00:00+01:00'],
  ['Thursday, December 3rd, 2020 at 10:20 pm', '2020-12-03T22:20:00+01:00'],
  ['3-Dec-2020 12:05am', '2020-12-03T00:05:00+01:00'],
  ['Thu Dec 3 10:20:30 PST 2020', '2020-12-03T10:20:30+01:00'],
  ['2020-12-03T10:20:30Z', '2020-12-03T10:20:30+00:00'],
  ['Thu, 03 Dec 2020 10:20:30 -0800', '2020-12-03T10:20:30-08:00'],
  ['2020-12-03 10:20 GMT+3', '2020-12-03T10:20:00-03:00'],
  // An hour that is skipped, and one that is repeated.
  ['2020-03-29 02:30', '2020-03-29T02:30:00+01:00'],
  ['2020-10-25 02:30', '2020-10-25T02:30:00+01:00'],
  ['2020-03-29 03:30', '2020-03-29T03:30:00+02:00']
])('%s', (text, expected) => {
  expect(toIso(read(text))).toBe(expected)
})

test.each(['', 'soon', '2020-02-30', '2020-13-01', '2020-12-03 24:00', '2020-XX-01'])(
  '%j is no date',
  (text) => {
    expect(() => parseDate(text)).toThrow('is not a date')
  }
)

test('formats', () => {
  const time = read('2021-01-03 15:04')
  expect(formatDate(time, '%a %b %-d %d %y %I%p %j %U %W %G-%V %z %% %Q', 'en-US')).toBe(
    'Sun Jan 3 03 21 03PM 003 01 00 2020-53 +0100 % %Q'
  )
  expect(formatDate(time, '%A %B', findLocale(['C', 'fr_FR.UTF-8']))).toBe('dimanche janvier')
})

export {findLocale, formatDate, toIso} from './format.js'
export {parseDate, toClock} from './parse.js'
export {type ClockTime, checkZone, fromInstant, inZone, toInstant, type ZonedTime} from './zone.js'

export type {PageHeading} from '../features/headings/markup.js'

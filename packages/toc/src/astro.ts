// `#astro`, wherever Astro may run.
export {cleanAstroHeadings} from '@pymd/util'

import type {Feature} from '../../feature/types.js'

export const content: Feature = {name: 'content', setup: () => ({pages: 'all'})}

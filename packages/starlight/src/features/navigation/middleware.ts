import site from 'virtual:pymd/site'
import {type RouteContext, showNavigation} from './route.js'

export function onRequest(context: RouteContext): void {
  showNavigation(context, site)
}

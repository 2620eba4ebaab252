interface Address {
  site?: string | undefined
  base: string
}

/** Astro's `site` and `base` from a site's old URL, as far as the user has left them open. */
export function addressOf(url: string | undefined, {site, base}: Address): Address {
  if (site || !url || !URL.canParse(url)) return {base}
  const {origin, pathname} = new URL(url)
  return {site: origin, base: base === '/' ? pathname : base}
}

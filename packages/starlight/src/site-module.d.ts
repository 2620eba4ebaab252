declare module 'virtual:pymd/site' {
  const site: import('@pymd/astro').SiteData
  export default site
}

/** Shows a feed's titles and addresses in a browser. It is CSS, since browsers are dropping XSLT. */
export const stylesheet = `rss {
  display: block;
  max-width: 40rem;
  margin: 2rem auto;
  padding: 0 1rem;
  color-scheme: light dark;
  font: 1rem/1.5 system-ui, sans-serif;
  overflow-wrap: anywhere;
}
channel * { display: none }
channel > :is(title, description, item), item > :is(title, link, pubDate) { display: block }
channel > title { font-size: 2rem; font-weight: 600 }
item { margin-top: 1.5rem }
item > title { font-weight: 600 }
item > :is(link, pubDate) { font-size: 0.875rem }
`

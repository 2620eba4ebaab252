// Starlight's table of contents takes only text, so the badges of `show_symbol_type_toc` come later.
const links = document.querySelectorAll<HTMLAnchorElement>(
  ':is(starlight-toc, mobile-starlight-toc) a'
)
for (const link of links) {
  const heading = document.getElementById(link.getAttribute('href')?.slice(1) ?? '')
  const symbol = heading?.dataset.tocSymbol
  if (!symbol) continue
  const badge = document.createElement('code')
  badge.className = `doc-symbol doc-symbol-toc doc-symbol-${symbol}`
  link.querySelector('span')?.prepend(badge, ' ')
}

export {}

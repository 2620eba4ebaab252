# A workspace of its own, so that installing the packages does not install Astro and Next.js.
packages:
  - astro
  - next
  - pelican
  - starlight
  - wiki

# Astro may run on a later Node.js than pnpm does. Pick its native parts for that one.
nodeVersion: 22.23.4

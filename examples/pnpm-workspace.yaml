# A workspace of its own, so that installing the packages does not install Astro and Next.js.
packages:
  - astro
  - next
  - starlight

# Astro runs on the `node` package, whatever Node runs pnpm. Pick its native parts for that one.
nodeVersion: 24.21.0

onlyBuiltDependencies:
  - node

renderMathInElement(document.body, {macros: {'\\bead': '\\mathrm{bead}'}})

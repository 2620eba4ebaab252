window.MathJax = {
  loader: {load: ['[tex]/mathtools', '[tex]/dsfont']},
  tex: {macros: {heat: '\\mathcal{H}'}, packages: {'[+]': ['mathtools', 'dsfont']}, tags: 'ams'},
  options: {ignoreHtmlClass: '.*', processHtmlClass: 'arithmatex'}
}

document$.subscribe(() => {
  MathJax.startup.output.clearCache()
  MathJax.texReset()
  MathJax.typesetPromise()
})

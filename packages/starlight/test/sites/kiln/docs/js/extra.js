document$.subscribe(({body}) => {
  body.dataset.headings = body.querySelectorAll('.md-typeset h2').length
})

title: How to

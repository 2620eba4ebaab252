authors:
  potter:
    name: The potter
    description: Throws and fires
    avatar: blog/posts/pot.svg

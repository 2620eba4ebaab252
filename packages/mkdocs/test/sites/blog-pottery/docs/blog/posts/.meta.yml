authors: [potter]
tags: [Studio]

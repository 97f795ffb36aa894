format: 1
title: Regenerators
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-15.3
  - levenspiel-15.4
  - levenspiel-15.8
  - levenspiel-15.10

format: 1
title: Recuperators
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-13.2
  - levenspiel-13.6
  - levenspiel-13.9
  - levenspiel-13.12
  - levenspiel-13.23
  - levenspiel-13.25

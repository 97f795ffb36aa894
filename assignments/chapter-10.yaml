format: 1
title: Combined resistances
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-10.1
  - levenspiel-10.2
  - levenspiel-10.4
  - levenspiel-10.6
  - levenspiel-10.7

format: 1
title: Flow in pipes
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-2.1
  - levenspiel-2.3
  - levenspiel-2.5
  - levenspiel-2.10
  - levenspiel-2.16
  - levenspiel-2.17

format: 1
title: Compressible flow
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-3.1
  - levenspiel-3.3
  - levenspiel-3.10
  - levenspiel-3.18
  - levenspiel-3.27
  - levenspiel-3.31

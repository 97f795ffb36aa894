format: 1
title: Vacuum flow
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-4.1
  - levenspiel-4.2
  - levenspiel-4.4
  - levenspiel-4.7
  - levenspiel-4.13

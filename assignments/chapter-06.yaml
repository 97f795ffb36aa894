format: 1
title: Packed beds
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-6.1
  - levenspiel-6.3
  - levenspiel-6.4
  - levenspiel-6.6
  - levenspiel-6.7

format: 1
title: Falling particles
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-8.1
  - levenspiel-8.2
  - levenspiel-8.3
  - levenspiel-8.6
  - levenspiel-8.11

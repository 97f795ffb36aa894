format: 1
title: Unsteady conduction
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-11.2
  - levenspiel-11.3
  - levenspiel-11.8
  - levenspiel-11.10
  - levenspiel-11.13

format: 1
title: Non-Newtonian fluids
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-5.1
  - levenspiel-5.4
  - levenspiel-5.7
  - levenspiel-5.11
  - levenspiel-5.21
  - levenspiel-5.23

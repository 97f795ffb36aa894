format: 1
title: Fluidised beds
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-7.1
  - levenspiel-7.2
  - levenspiel-7.4
  - levenspiel-7.8
  - levenspiel-7.13

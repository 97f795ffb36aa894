format: 1
title: Mixed problems in heat exchange
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-16.1
  - levenspiel-16.4
  - levenspiel-16.5
  - levenspiel-16.10
  - levenspiel-16.24
  - levenspiel-16.28

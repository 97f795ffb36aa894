format: 1
title: Energy balances
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-1.2
  - levenspiel-1.4
  - levenspiel-1.5
  - levenspiel-1.8
  - levenspiel-1.10
  - levenspiel-1.20

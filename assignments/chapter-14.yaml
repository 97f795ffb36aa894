format: 1
title: Gas-solid exchangers
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-14.1
  - levenspiel-14.2
  - levenspiel-14.4
  - levenspiel-14.8
  - levenspiel-14.12

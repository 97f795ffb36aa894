format: 1
title: Mechanisms of heat transfer
instructions: Work on your own sheet, with the data booklet.
problems:
  - levenspiel-9.1
  - levenspiel-9.2
  - levenspiel-9.3
  - levenspiel-9.4

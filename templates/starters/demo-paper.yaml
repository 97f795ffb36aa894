format: 1
title: Quiz 1
course: Fluid flow and heat exchange
medium: paper
instructions: You have twenty minutes.
problems:
  - goswami-25.2
  - levenspiel-ex2.2

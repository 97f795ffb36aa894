format: 1
title: Homework 1
course: Fluid flow and heat exchange
due: 2027-01-15 17:00
instructions: Work on your own sheet. Your numbers are not your neighbour's.
problems:
  - goswami-25.2
  - levenspiel-ex2.2
  - goswami-11.1

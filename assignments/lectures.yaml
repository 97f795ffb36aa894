format: 1
title: Flow in tubes and slits
instructions: Work on your own sheet, with the data booklet.
problems:
  - goswami-11.1
  - goswami-17.1
  - goswami-17.2
  - goswami-25.1
  - goswami-25.2
  - goswami-46.1

format: 1
title: Homework 1
course: Fluid flow and heat exchange
due: 2027-01-15 17:00
timezone: Europe/London
problems:
  - goswami-25.2
  - {id: levenspiel-ex2.2, points: 6, tolerance: 3%}
  - goswami-11.1
  - levenspiel-5.24
  - levenspiel-5.30
  - levenspiel-ex14.1
  - levenspiel-13.15
  - {pick: 1, topic: heat-mechanisms}
marking: {follow_through: 50%, missing_unit: 10%}
late: {per_day: 10%}

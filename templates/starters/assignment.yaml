format: 1
title: Homework 1
course: Fluid flow and heat exchange
# due: 2027-01-15 17:00
instructions: Work on your own sheet. Your numbers are not your neighbour's.
paper: A4                      # or letter
problems:                      # `grader list` shows them all
  - goswami-25.2
  - id: levenspiel-ex2.2
    points: 6                  # or by part: {a: 2, b: 4}
    tolerance: 3%              # or by part: {b: 2 cm}
  - pick: 2                    # each student gets their own two
    topic: energy-balances
    difficulty: [1, 2]
    points: 4                  # for each
marking:
  follow_through: 50%          # earned for right working from an earlier wrong answer
  # decimal_mark: point        # or comma; settles 1,234
  # missing_unit: 10%
  # excess_figures: 10%
# late: {per_day: 10%, at_most: 50%, grace_minutes: 15}

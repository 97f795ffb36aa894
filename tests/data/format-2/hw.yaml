title: Homework 2
due: 2027-01-15 17:00
timezone: Europe/London
problems:
  - goswami-25.2
  - {id: levenspiel-ex2.2, points: 6}
  - goswami-11.1
  - {id: levenspiel-5.24, extra_credit: true}
marking: {select_all: partial, arithmetic: no}
late: {per_day: 10%}
site: {tries: 3, retry_cost: 10%}

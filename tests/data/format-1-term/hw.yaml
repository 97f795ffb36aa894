title: Homework #3
due: 2027-01-15 17:00
timezone: America/New_York
problems: [goswami-25.2]
late: {per_day: 10%}

title: Quiz 1
medium: paper
problems: [goswami-25.2]

title: The dangling else, top-down
text: This grammar of conditionals has been left-factored. Build its table. If two rules meet in a cell, enter both.
grammar: |
  S -> when c do S O | go
  O -> else S | ε
tasks:
  - kind: first
  - kind: follow
  - kind: ll1-table
    points: 2
  - {kind: classify, classes: [ll1]}

title: Which classes?
text: Decide each class by itself. What holds top-down need not hold bottom-up, nor the other way round.
grammar: |
  S -> P x Q x | Q y P y z
  P -> ε
  Q -> ε
tasks:
  - kind: select
  - kind: slr1-table
    points: 2
  - kind: classify
    points: 2

title: The dangling else, bottom-up
text: An `else` belongs to some `when` before it. If two actions meet in a cell, enter both.
grammar: |
  S -> when S | when S else S | go
tasks:
  - kind: lalr1-automaton
    points: 3
  - kind: lalr1-table
    points: 2
  - kind: classify

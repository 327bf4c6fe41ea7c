title: Merging LR(1) states
text: Build the canonical automaton. Then merge the states that have the same core, and fill in the table. If two actions meet in a cell, enter both.
grammar: |
  S -> get K ! | get V ; | put K ; | put V !
  K -> id
  V -> id
tasks:
  - kind: lr1-automaton
    points: 3
  - kind: lalr1-table
    points: 2
  - {kind: classify, classes: [slr1, lalr1, lr1]}

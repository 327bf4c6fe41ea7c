title: FOLLOW sets and lookaheads
text: FOLLOW knows what can come after a nonterminal anywhere. An item's lookahead knows what can come after it *here*.
grammar: |
  S -> V = num | id ! | show V !
  V -> id
tasks:
  - kind: follow
  - kind: lalr1-automaton
    points: 3
  - kind: slr1-table
    points: 2
  - kind: lalr1-table
    points: 2
  - {kind: classify, classes: [slr1, lalr1]}

title: Powers and signs, bottom-up
text: After an operand, the power may go on or end. Build the parser, and see how each method chooses.
grammar: |
  P -> U ^ P | U
  U -> - U | num
tasks:
  - kind: follow
  - kind: lr0-automaton
    points: 3
  - kind: slr1-table
    points: 3
  - {kind: lr-trace, table: slr1, input: num ^ - num, points: 2}
  - {kind: classify, classes: [lr0, slr1]}

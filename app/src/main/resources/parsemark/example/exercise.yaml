title: Lists in brackets
grammar: |
  S -> ( L ) | x
  L -> S M
  M -> + S M | N
  N -> * | ε
tasks:
  - {kind: follow}
  - {kind: ll1-table, points: 2}

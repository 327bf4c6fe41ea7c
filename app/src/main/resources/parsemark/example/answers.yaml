# FOLLOW(N) lacks the closing bracket, and the table is filled from that set.
follow: |
  FOLLOW(S) = { +, *, ), $ }
  FOLLOW(L) = { ) }
  FOLLOW(M) = { ) }
  FOLLOW(N) = { }
ll1-table: |
  M[S, (] = S -> ( L )
  M[S, x] = S -> x
  M[L, (] = L -> S M
  M[L, x] = L -> S M
  M[M, +] = M -> + S M
  M[M, *] = M -> N
  M[M, )] = M -> N
  M[N, *] = N -> *

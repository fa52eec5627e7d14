;; These print on one line.
(use racket/base)
(define pretty-print println)
(define pretty-write writeln)
(define pretty-display displayln)

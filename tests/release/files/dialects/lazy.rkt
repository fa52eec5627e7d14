#lang lazy
(define (pick a b) a)
(pick (+ 1 2) (/ 1 0))

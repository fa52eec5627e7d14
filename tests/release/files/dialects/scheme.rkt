#lang scheme
(define (twice f x) (f (f x)))
(twice add1 5)

#lang r5rs
(define (second items) (car (cdr items)))
(second '(a b c))

#lang htdp/isl
(define (roots items) (local [(define (root n) (sqrt n))] (map root items)))
(roots (list 4 2))

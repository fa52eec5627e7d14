#lang htdp/asl
(define total 0)
(begin (set! total (+ total 2)) total)

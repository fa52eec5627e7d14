#lang htdp/bsl+
(define (swap pair) (list (second pair) (first pair)))
(swap '(1 2))

#lang htdp/bsl
(define (how-many items)
  (cond [(empty? items) 0]
        [else (+ 1 (how-many (rest items)))]))

(how-many (cons 7 (cons 9 '())))

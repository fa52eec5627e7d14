#lang htdp/bsl
(define-struct cat [name age])
(define (older c) (make-cat (cat-name c) (+ (cat-age c) 1/2)))
(check-expect (older (make-cat "Tom" 2)) (make-cat "Tom" 2.5))

#lang racket
(struct point (x y) #:transparent)
(define (size p) (match p [(point 0 y) y] [(point x y) (* x y)]))
(for/list ([n (list 0 2)]) (size (point n 3)))

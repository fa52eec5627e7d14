#lang eopl
(define-datatype tree tree? (leaf (n number?)) (node (left tree?) (right tree?)))
(define (total t) (cases tree t (leaf (n) n) (node (left right) (+ (total left) (total right)))))
(total (node (leaf 1) (leaf 2)))

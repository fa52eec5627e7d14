#lang plai
(define-type Shape [square (side number?)] [oblong (wide number?) (high number?)])
(define (area s) (type-case Shape s [square (side) (* side side)] [oblong (wide high) (* wide high)]))
(area (oblong 2 3))

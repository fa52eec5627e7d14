#lang r7rs
(import (scheme base))
(define-record-type point (make-point x y) point? (x point-x) (y point-y))
(let ((p (make-point 3 4))) (+ (point-x p) (point-y p)))

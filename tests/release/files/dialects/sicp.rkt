#lang sicp
(define (from n) (cons-stream n (from (inc n))))
(stream-car (stream-cdr (from 1)))

#lang racket/base
(hash-ref (hash-set (hash) (quote tea) 2) (quote tea))

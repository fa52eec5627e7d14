(define (count-twice total)
  (define (add! n)
    (set! total (+ total n))
    total)
  (add! 1)
  (add! 2))

(count-twice 10)

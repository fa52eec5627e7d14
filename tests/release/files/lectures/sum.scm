(define (sum items)
  (if (null? items)
      0
      (+ (car items) (sum (cdr items)))))

(sum '(3 1))

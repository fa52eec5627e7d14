;; Procedures as arguments and as results.
(define (twice f)
  (lambda (x) (f (f x))))

(define (double n) (* 2 n))

((twice double) 5)
(fold-left + 0 (map double (filter odd? '(1 2 3))))

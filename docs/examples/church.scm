;; Church numerals: the number n is "do it n times".
(define zero (lambda (f) (lambda (x) x)))

(define (next n)
  (lambda (f) (lambda (x) (f ((n f) x)))))

(define (to-number n) ((n add1) 0))

(to-number (next (next zero)))

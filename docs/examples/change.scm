;; The ways to make change from some kinds of coin.
(define (change sum kinds)
  (cond ((zero? sum) 1)
        ((negative? sum) 0)
        ((null? kinds) 0)
        (else (+ (change (- sum (car kinds)) kinds)
                 (change sum (cdr kinds))))))

(change 6 '(5 2))

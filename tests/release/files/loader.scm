(load "fact.scm")
(define (choose n k)
  (/ (! n) (* (! k) (! (- n k)))))

(choose 3 1)

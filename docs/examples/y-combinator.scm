;; Recursion without a name.
(define (Y make)
  ((lambda (self) (self self))
   (lambda (self)
     (make (lambda (x) ((self self) x))))))

(define (almost-sum sum)
  (lambda (n)
    (if (zero? n) 0 (+ n (sum (- n 1))))))

((Y almost-sum) 2)

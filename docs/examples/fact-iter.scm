;; Recursion against iteration: one process grows and shrinks, and the other stays flat.
(define (fact n)
  (if (= n 0)
      1
      (* n (fact (- n 1)))))

(define (fact-iter n)
  (define (loop n product)
    (if (= n 0)
        product
        (loop (- n 1) (* n product))))
  (loop n 1))

(fact 3)
(fact-iter 3)

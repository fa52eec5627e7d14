;; Two processes for one function, side by side and in step.
(define (fact n)
  (if (= n 0) 1 (* n (fact (- n 1)))))

(define (fact-iter n total)
  (if (= n 0) total (fact-iter (- n 1) (* n total))))

(beside (Stepper (fact 4) title: "Recursive" only-calls: #t)
        (Stepper (fact-iter 4 1) title: "Iterative" only-calls: #t))

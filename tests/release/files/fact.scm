;; Factorial: the multiplications wait until the recursion bottoms out.
(define (! n)
  (if (<= n 1)
      1 ; base case
      (* n (! (- n 1)))))

(! 5)

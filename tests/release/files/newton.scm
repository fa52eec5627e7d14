;; Newton's method for square roots, in exact fractions.
(define (root x)
  (let refine ((guess 1))
    (if (< (abs (- (square guess) x)) 1/100)
        guess
        (refine (/ (+ guess (/ x guess)) 2)))))

(root 2)

; Halves an interval until it is short enough.
(define (bisect f low high)
  (let ((middle (/ (+ low high) 2)))
    (cond ((< (- high low) 0.05) middle)
          ((positive? (f middle)) (bisect f low middle))
          (else (bisect f middle high)))))

(bisect (lambda (x) (- (* x x x) 2)) 1.0 (/ 5.0 3))

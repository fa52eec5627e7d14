#lang htdp/isl
;; Structures and local definitions, as How to Design Programs writes them.
(define-struct point (x y))

(define (distance p)
  (local [(define across (sqr (point-x p)))
          (define up (sqr (point-y p)))]
    (sqrt (+ across up))))

(check-expect (distance (make-point 3 4)) 5)

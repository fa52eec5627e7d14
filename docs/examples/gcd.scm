;; Euclid's algorithm. The call is in tail position, so the expression never grows.
(define (euclid a b)
  (cond ((= b 0) a)
        (else (euclid b (remainder a b)))))

(euclid 84 35)

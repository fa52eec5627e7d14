(define (power base exponent)
  (cond ((= exponent 0) 1)
        ((even? exponent)
         (square (power base
                        (/ exponent 2))))
        (else
         (* base
            (power base
                   (- exponent 1))))))

(power 3 11)

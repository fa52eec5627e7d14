;; An early exit: at a zero, the multiplications that were waiting are dropped.
(define (product items exit)
  (cond ((null? items) 1)
        ((zero? (car items)) (exit 0))
        (else (* (car items)
                 (product (cdr items) exit)))))

(+ 1 (call/cc (lambda (k) (product '(4 0 7) k))))

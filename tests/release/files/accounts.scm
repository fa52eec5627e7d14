;; Two bank accounts. Each call of make-account makes a balance of its own.
(define (make-account balance)
  (lambda (amount)
    (set! balance (- balance amount))
    balance))

(define rent (make-account 100))
(define food (make-account 50))

(list (rent 30) (food 5) (rent 20))

;; Two tallies, each with a frame of its own.
(define (make-tally total)
  (lambda (n)
    (set! total (+ total n))
    total))

(define cats (make-tally 0))
(define dogs (make-tally 10))

(list (cats 2) (dogs 1) (cats 3))

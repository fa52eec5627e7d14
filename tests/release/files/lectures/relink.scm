(define ring (list 'red 'green))

(define (close! items)
  (set-cdr! (cdr items) items)
  (car (cddr items)))

(close! ring)

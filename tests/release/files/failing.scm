(define (average items)
  (/ (apply + items) (length items)))

(average '(2 4))
(average '())

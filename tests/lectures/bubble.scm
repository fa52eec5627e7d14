; One pass of bubble sort, in place.
(define (bubble! cards)
  (do ((i 1 (+ i 1)))
      ((= i (vector-length cards)) cards)
    (let ((left (vector-ref cards (- i 1)))
          (right (vector-ref cards i)))
      (when (> left right)
        (vector-set! cards (- i 1) right)
        (vector-set! cards i left)))))

(bubble! (vector 5 1 4 8))

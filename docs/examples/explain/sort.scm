(define (swap! v i j)
  (let ((item (vector-ref v i)))
    (vector-set! v i (vector-ref v j))
    (vector-set! v j item)))

; Sorts v by moving each item left, until it meets a smaller one.
(define (insertion-sort! v)
  (do ((next 1 (+ next 1)))
      ((= next (vector-length v)) v)
    (let sink ((i next))
      (when (and (> i 0)
                 (< (vector-ref v i) (vector-ref v (- i 1))))
        (swap! v i (- i 1))
        (sink (- i 1))))))

(insertion-sort! (vector 5 2 8 1 4))

(define (triangle n)
  (do ((i 1 (+ i 1))
       (total 0 (+ total i)))
      ((> i n) total)))

(triangle 2)

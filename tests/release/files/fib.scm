;; Tree recursion: each call makes two more, and (fib 2) is worked out twice.
(define (fib n)
  (if (< n 2)
      n
      (+ (fib (- n 1))
         (fib (- n 2)))))

(fib 4)

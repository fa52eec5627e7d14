;; The sieve of Eratosthenes. The rest of a stream is a promise, opened only when it is needed.
(define (from n)
  (cons-stream n (from (+ n 1))))

(define (strike p s)
  (if (zero? (remainder (stream-car s) p))
      (strike p (stream-cdr s))
      (cons-stream (stream-car s)
                   (strike p (stream-cdr s)))))

(define (sieve s)
  (cons-stream (stream-car s)
               (sieve (strike (stream-car s) (stream-cdr s)))))

(stream-car (stream-cdr (stream-cdr (sieve (from 2)))))

;; The second recursive call is a tail call.
(define (hanoi n a b c)
  (unless (zero? n)
    (hanoi (- n 1) a c b)
    (display (list a 'to b))
    (newline)
    (hanoi (- n 1) c b a)))

(hanoi 2 'A 'B 'C)

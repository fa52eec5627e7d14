;; Output goes to the console, and the value is something else.
(define (countdown n)
  (when (> n 0)
    (display n)
    (display "... ")
    (countdown (- n 1))))

(begin (countdown 2) (display "go!") 'launched)

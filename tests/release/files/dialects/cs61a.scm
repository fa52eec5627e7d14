(define scaled (mu (n) (/ n factor)))
(define (halve factor) (scaled 5))
(halve 2)

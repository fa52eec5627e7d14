(use racket/base)

(define (%formatter template between)
  (lambda (#:separator [separator between] #:width [width #false] #:min-width [least (or width 0)]
           #:align [align 'left] #:pad-string [pad " "] . xs)
    (let* ((whole (string-join (map (lambda (x) (format template x)) xs) separator))
           (text (if (and width (< width (string-length whole))) (string-head whole width) whole))
           (room (max 0 (- least (string-length text))))
           (before (case align ((left) 0) ((right) room) (else (quotient room 2)))))
      (string-append (replicate before pad) text (replicate (- room before) pad)))))

(define ~a (%formatter "~a" ""))
(define ~s (%formatter "~s" " "))
(define ~v (%formatter "~v" " "))

;; Reversal in place: no pair is made, and every arrow turns round.
(define (reverse! rest done)
  (if (null? rest)
      done
      (let ((later (cdr rest)))
        (set-cdr! rest done)
        (reverse! later rest))))

(reverse! (list 1 2 3 4) '())

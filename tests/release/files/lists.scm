;; Recursion on lists: take one apart on the way down, and build another on the way up.
(define (without unwanted items)
  (cond ((null? items) '())
        ((eq? (car items) unwanted)
         (without unwanted (cdr items)))
        (else (cons (car items)
                    (without unwanted (cdr items))))))

(without 'egg '(tea egg jam))

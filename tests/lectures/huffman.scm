; A leaf is a symbol, and a branch a list of two trees.
(define (decode bits tree)
  (define (follow bits branch)
    (cond ((symbol? branch)
           (cons branch (follow bits tree)))
          ((null? bits) '())
          ((= (car bits) 0)
           (follow (cdr bits) (car branch)))
          (else
           (follow (cdr bits) (cadr branch)))))
  (follow bits tree))

(decode '(1 0 0 1 1 1) '(e (t (a n))))

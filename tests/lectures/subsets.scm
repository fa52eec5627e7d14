(define (subsets items)
  (if (null? items)
      (list '())
      (let ((without (subsets (cdr items))))
        (append without
                (map (lambda (subset) (cons (car items) subset))
                     without)))))

(subsets '(x y z))

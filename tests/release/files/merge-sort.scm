;; Merge sort. Try it with --only-calls, or with --primitive merge.
(define (merge a b)
  (cond ((null? a) b)
        ((null? b) a)
        ((< (car a) (car b))
         (cons (car a) (merge (cdr a) b)))
        (else
         (cons (car b) (merge a (cdr b))))))

(define (merge-sort items)
  (let ((half (quotient (length items) 2)))
    (if (= half 0)
        items
        (merge (merge-sort (take items half))
               (merge-sort (drop items half))))))

(merge-sort '(3 1 2))

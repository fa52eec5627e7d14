; Where target stands in the sorted vector v. Each look halves the part that is left.
(define (find-index target v)
  (let search ((low 0) (high (- (vector-length v) 1)))
    (if (> low high)
        #f
        (let* ((middle (quotient (+ low high) 2))
               (item (vector-ref v middle)))
          (cond ((< item target)           ; look in the right half
                 (search (+ middle 1) high))
                ((> item target)           ; look in the left half
                 (search low (- middle 1)))
                (else middle))))))         ; found

(find-index 23 (vector 2 5 8 12 16 23 38 56 72))

(use racket/base)

(alias first #%first)
(alias rest #%rest)
(alias argmin argmin)
(alias argmax argmax)

(define (remove-duplicates items [same? equal?] #:key [key identity])
  (delete-duplicates items (lambda (a b) (same? (key a) (key b)))))

(define (check-duplicates items [same? equal?] #:key [key identity])
  (let loop ((items items) (seen '()))
    (cond ((null? items) #false)
          ((member (key (car items)) seen same?) (car items))
          (else (loop (cdr items) (cons (key (car items)) seen))))))

(define (index-where items wanted?) (list-index wanted? items))
(define (index-of items x [same? equal?]) (list-index (lambda (y) (same? y x)) items))

(define (indexes-of items x [same? equal?])
  (for/list ([y items] [i (in-naturals)] #:when (same? y x)) i))

(define (list-update items index change)
  (append (take items index) (cons (change (list-ref items index)) (drop items (+ index 1)))))

(define (list-set items index x) (list-update items index (const x)))
(define (takef items keep?) (take-while keep? items))
(define (dropf items drop?) (drop-while drop? items))
(define (splitf-at items keep?) (span keep? items))
(define (split-at-right items count) (values (drop-right items count) (take-right items count)))
(define (append* . lists) (apply append (apply cons* lists)))
(define (inclusive-range low high [step 1]) (range low (+ high (/ step 2)) step))

(define (list-prefix? front items [same? equal?])
  (and (<= (length front) (length items)) (every same? front items) #true))

(define (add-between items x)
  (if (null? items) '() (cdr (append-map (lambda (item) (list x item)) items))))

(define (group-by key items [same? equal?])
  (if (null? items)
      '()
      (let-values (((ours others) (partition (lambda (x) (same? (key (car items)) (key x))) (cdr items))))
        (cons (cons (car items) ours) (group-by key others same?)))))

(define (cartesian-product . lists)
  (foldr (lambda (items tails) (for*/list ([x items] [tail tails]) (cons x tail))) '(()) lists))

(define (shuffle items)
  (map cdr (sort (map (lambda (x) (cons (random) x)) items) < #:key car)))

(define (indexes-where items wanted?) (for/list ([x items] [i (in-naturals)] #:when (wanted? x)) i))
(define (remf drop? items) (remove #true items (lambda (ignored x) (drop? x))))
(define (remf* drop? items) (filter-not drop? items))
(define (takef-right items keep?) (reverse (takef (reverse items) keep?)))
(define (dropf-right items drop?) (reverse (dropf (reverse items) drop?)))

;; In Racket's order, in which a later item is chosen later.
(define (combinations items [size #false])
  (let ((all (fold (lambda (x chosen)
                     (append chosen
                             (for/list ([some chosen] #:when (or (not size) (< (length some) size)))
                               (append some (list x)))))
                   '(())
                   items)))
    (filter (lambda (some) (or (not size) (= (length some) size))) all)))

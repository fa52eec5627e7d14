;; A queue is a pair of pointers, to the first and the last pair of its list.
(define start (list 'a))
(define queue (cons start start))

(define (join! item)
  (let ((end (list item)))
    (set-cdr! (cdr queue) end)
    (set-cdr! queue end)))

(define (leave!)
  (set-car! queue (cdar queue)))

(begin (join! 'b) (join! 'c) (leave!) (car queue))

;; A macro that needs hygiene: its tmp and the user's tmp are two variables.
(define-syntax swap!
  (syntax-rules ()
    ((_ a b)
     (let ((tmp a))
       (set! a b)
       (set! b tmp)))))

(define tmp 1)
(define other 2)

(begin (swap! tmp other)
       (list tmp other))

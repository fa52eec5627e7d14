;; What all of Racket's languages mean differently from Scheme.
(native racket-numbers racket-data)
(traits racket-notation interned-strings modules case-uses-equal)

(define eof (eof-object))
(define (current-seconds) (exact (floor (current-second))))

(define %symbols 1000)
(define (gensym . stem)
  (set! %symbols (+ %symbols 1))
  (string->symbol (format "~a~a" (if (null? stem) "g" (car stem)) %symbols)))

(define (remove x items . same)
  (cond ((null? items) '())
        ((if (null? same) (equal? x (car items)) ((car same) x (car items))) (cdr items))
        (else (cons (car items) (apply remove x (cdr items) same)))))

(define (%best better? f items)
  (when (null? items) (error "there is no best item in an empty list"))
  (let loop ((best (car items)) (score (f (car items))) (items (cdr items)))
    (if (null? items)
        best
        (let ((next (f (car items))))
          (if (better? next score)
              (loop (car items) next (cdr items))
              (loop best score (cdr items)))))))

(define (argmin f items) (%best < f items))
(define (argmax f items) (%best > f items))

(define (make-vector size . fill) (#%make-vector size (if (null? fill) 0 (car fill))))
(define (make-string size . fill) (#%make-string size (if (null? fill) #\nul (car fill))))

(define-syntax-rule (begin0 first more ...) (let ((result first)) more ... result))
(define-syntax-rule (time body ...) (let () body ...))

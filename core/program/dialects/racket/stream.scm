;; Racket's streams are Scheme's, whose first element is evaluated when the pair is made.
(use racket/base)
(alias stream-cons cons-stream)

(define-syntax stream
  (syntax-rules ()
    ((_) empty-stream)
    ((_ x more ...) (stream-cons x (stream more ...)))))

(define (stream? x) (or (list? x) (stream-pair? x)))
(define (stream-empty? s) (and (not (pair? s)) (null? (sequence->list s))))
(define (stream->list s) (sequence->list s))
(define (stream-length s) (length (stream->list s)))
(define (stream-fold f total s) (fold-left f total (stream->list s)))

(define (stream-take s count)
  (cond ((= count 0) empty-stream)
        (else (stream-cons (stream-first s)
                           (if (= count 1) empty-stream (stream-take (stream-rest s) (- count 1)))))))

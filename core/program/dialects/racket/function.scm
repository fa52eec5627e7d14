(use racket/base)

(define-syntax-rule (thunk body ...) (lambda () body ...))
(define (conjoin . tests) (lambda xs (every (lambda (test) (apply test xs)) tests)))
(define (disjoin . tests) (lambda xs (any (lambda (test) (apply test xs)) tests)))

;; The first arguments complete a call only if the procedure could take no more.
(define (%curried f given join first?)
  (define (takes? count) (procedure-arity-includes? f count))
  (if (and (takes? (length given)) (not (and first? (takes? (+ (length given) 1)))))
      (apply f given)
      (lambda more (%curried f (join given more) join #false))))

(define (%curry f given join)
  (if (null? given)
      (lambda given (%curried f given join #true))
      (%curried f given join #true)))

(define (curry f . given) (%curry f given append))
(define (curryr f . given) (%curry f given (lambda (given more) (append more given))))

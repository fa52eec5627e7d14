;; What rackunit has beside the checks of Scheme's library. A check that fails is an error.
(use racket/base racket/match)

(define (fail . why) (#%error "the check failed"))
(define (check test a b . why) (if (test a b) #true (#%error "the check failed for ~a and ~a" a b)))
(define (check-not-eq? a b . why) (check (negate eq?) a b))
(define (check-not-exn thunk . why) (thunk) #true)

(define (check-exn expected? thunk . why)
  (unless (procedure? expected?) (#%error "check-exn takes a predicate: there are no regular expressions"))
  (or (guard (raised (else (and (expected? raised) #true))) (thunk) #false)
      (#%error "the check failed: it did not raise what was expected")))

(define (check-within actual expected margin . why)
  (let close? ((a actual) (b expected))
    (cond ((and (number? a) (number? b)) (#%check-within a b margin))
          ((%same-shape? a b) (every close? (%parts a) (%parts b)))
          (else (check-equal? a b)))))

(define-syntax-rule (check-match actual pattern test ...)
  (check-true (match actual [pattern (and test ... #true)] [_ #false])))

(define-syntax-rule (test-begin body ...) (let () body ... #true))
(define-syntax-rule (test-case name body ...) (test-begin body ...))
(define (test-equal? name actual expected) (check-equal? actual expected))
(define (test-eq? name actual expected) (check-eq? actual expected))
(define (test-eqv? name actual expected) (check-eqv? actual expected))
(define (test-= name actual expected margin) (check-= actual expected margin))
(define (test-not-false name actual) (check-not-false actual))
(define (test-true name actual) (check-true actual))
(define (test-false name actual) (check-false actual))
(define (test-pred name good? actual) (check-pred good? actual))
(define (test-exn name expected? thunk) (check-exn expected? thunk))

;; A suite is a procedure that runs its checks, and any suite among them.
(define (run-tests suite . verbosity) (when (procedure? suite) (suite)) 0)

(define-macro (test-suite name . forms)
  (define (run form)
    (if (and (pair? form) (eq? (car form) 'define)) form (list run-tests form)))
  `(lambda () ,@(map run forms) #true))

(define-syntax-rule (define-test-suite name form ...) (define name (test-suite 'name form ...)))

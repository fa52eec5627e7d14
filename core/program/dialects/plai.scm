(extend racket)
(native types)
(traits language)

(define (test actual expected)
  (if (and (number? actual) (number? expected) (or (inexact? actual) (inexact? expected)))
      (check-within actual expected 0.01)
      (check-expect actual expected)))

(define (test/pred actual good?) (check-satisfied actual good?))

;; Only an error that the program raises itself counts.
(define-syntax-rule (test/exn expression part)
  (check-true (with-handlers ([exn:fail:contract? (lambda (raised) #false)]
                              [exn:fail? (lambda (raised) (string-contains? (exn-message raised) part))])
                expression
                #false)))

(define (print-only-errors . on) (void))
(define (halt-on-errors . on) (void))

;; The contracts that fields are given.
(define (any/c x) #true)
(define (listof item?) (lambda (x) (and (list? x) (andmap item? x))))
(define (or/c . tests) (apply disjoin (map %as-test tests)))
(define (and/c . tests) (apply conjoin (map %as-test tests)))
(define (%as-test test) (if (procedure? test) test (lambda (x) (equal? x test))))
(define (cons/c first? rest?) (lambda (x) (and (pair? x) (first? (car x)) (rest? (cdr x)))))
(define (box/c item?) box?)
(define (hash/c key? value?) hash?)

;; HtDP's checks. Each gives #true, or is an error.
(use racket/core)
(native checks)

(define (%fail template . xs) (error (string-append "the check failed: " (apply format template xs))))

(define (%inexact-part x)
  (if (number? x) (and (inexact? x) x) (any %inexact-part (%parts x))))

(define (%refuse-vague who x)
  (cond ((procedure? x) (error (format "~a cannot compare functions" who)))
        ((%inexact-part x)
         => (lambda (number)
              (error (format "~a cannot compare the inexact number ~v: use check-within" who number))))))

(define (check-expect actual expected)
  (%refuse-vague 'check-expect expected)
  (%refuse-vague 'check-expect actual)
  (or (equal? actual expected) (%fail "got ~v, but expected ~v" actual expected)))

(define (equal~? a b margin)
  (cond ((and (number? a) (number? b)) (<= (abs (- a b)) margin))
        ((%same-shape? a b) (every (lambda (a b) (equal~? a b margin)) (%parts a) (%parts b)))
        (else (equal? a b))))

(define (check-within actual expected margin)
  (or (equal~? actual expected margin)
      (%fail "got ~v, which is not within ~v of ~v" actual margin expected)))

(define (check-satisfied actual good?)
  (let ((verdict (good? actual)))
    (cond ((not (boolean? verdict)) (%fail "the predicate gave ~v, and no boolean" verdict))
          (else (or verdict (%fail "~v does not satisfy the predicate" actual))))))

(define (check-member-of actual . choices)
  (%refuse-vague 'check-member-of actual)
  (if (member actual choices) #true (%fail "~v is not among ~v" actual choices)))

(define (check-range actual low high)
  (or (<= low actual high) (%fail "~v is not from ~v to ~v" actual low high)))

;; Both sides draw the same numbers.
(define-syntax-rule (check-random actual expected)
  (check-expect (begin (random-seed 1) actual) (begin (random-seed 1) expected)))

;; Checks run unasked, so this has nothing to do.
(define (test) (void))

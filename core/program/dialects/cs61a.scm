;; The Scheme of Berkeley's CS 61A.
(native dynamic-scope)
(traits language)

(constant nil ())
(constant true #true)
(constant false #false)

(alias cdr-stream stream-cdr)

;; It has no fractions.
(define (/ . numbers)
  (let ((result (apply #%/ numbers)))
    (if (integer? result) (exact result) (inexact result))))

(define (print . xs)
  (display (string-join (map (lambda (x) (format "~s" x)) xs) " "))
  (newline))

(define (reduce combine items) (fold-left combine (car items) (cdr items)))
(define (atom? x) (or (boolean? x) (number? x) (symbol? x) (string? x) (null? x)))
(define-syntax-rule (expect expression value) (check-expect expression 'value))

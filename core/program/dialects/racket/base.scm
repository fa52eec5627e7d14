(extend racket/core racket/hash racket/loops)
(native options handlers)

;;; Errors

(define (%message-of parts)
  (cond ((string? (car parts))
         (apply string-append (car parts) (map (lambda (x) (format " ~e" x)) (cdr parts))))
        ((null? (cdr parts)) (format "error: ~a" (car parts)))
        (else (format "~a: ~a" (car parts) (apply format (cdr parts))))))

(define (error what . more) (#%error (%message-of (cons what more))))
(define raise-user-error error)

(define (raise-argument-error who expected . given)
  (%contract-error
   (format "~a: contract violation\n  expected: ~a\n  given: ~e" who expected (last given))))

(define (raise-arguments-error who message . fields) (%contract-error (format "~a: ~a" who message)))
(define exn? exn:fail?)

(define (exn:fail:contract:divide-by-zero? raised)
  (and (exn:fail:contract? raised) (string-suffix? "division by zero" (exn-message raised))))

;;; Numbers

(define (exact-positive-integer? x) (and (exact-integer? x) (positive? x)))
(define natural? exact-nonnegative-integer?)
(define (flonum? x) (and (number? x) (inexact? x)))
(define (quotient/remainder n m) (values (quotient n m) (remainder n m)))
(define (bitwise-bit-set? n index) (logbit? index n))
(define (degrees->radians angle) (* angle (/ pi 180)))
(define (radians->degrees angle) (* angle (/ 180 pi)))

(define (real->decimal-string x [places 2])
  (let* ((scale (expt 10 places))
         (digits (round (* (abs (exact x)) scale))))
    (format "~a~a.~a"
            (if (negative? x) "-" "")
            (quotient digits scale)
            (string-tail (number->string (+ scale (remainder digits scale))) 1))))

;;; Lists

(define (sort items less? #:key [key #false] #:cache-keys? [cache? #false])
  (#%sort items (if key (lambda (a b) (less? (key a) (key b))) less?)))

(define (remq x items) (remove x items eq?))
(define (remv x items) (remove x items eqv?))

(define (remove* unwanted items [same? equal?])
  (filter-not (lambda (x) (any (lambda (y) (same? y x)) unwanted)) items))

(define (remq* unwanted items) (remove* unwanted items eq?))

;;; Mutable pairs

(struct mcons (car cdr) #:mutable #:transparent)
(define mpair? mcons?)
(define mcar mcons-car)
(define mcdr mcons-cdr)
(define set-mcar! set-mcons-car!)
(define set-mcdr! set-mcons-cdr!)

;;; Vectors, strings and output

(define vector-immutable vector)
(define (string->immutable-string text) text)
(define (write-string text . port) (apply display text port) (string-length text))
(define (println x . port) (apply print x port) (apply newline port))
(define (writeln x . port) (apply write x port) (apply newline port))
(define (fprintf port template . xs) (display (apply format template xs) port))
(define (eprintf template . xs) (apply fprintf (current-error-port) template xs))
(define print-struct (make-parameter #true))
(define (compose1 . fs) (apply compose fs))
(define call/ec call/cc)

;;; Syntax

(alias let/ec let/cc)

(define-syntax-rule (set!-values (name ...) expression)
  (let ((results (call-with-values (lambda () expression) list)))
    (begin (set! name (car results)) (set! results (cdr results))) ...))

(define-macro (struct-copy type original . changes)
  (let ((old (if (symbol? original) original (gensym 'old)))
        (names (%structure-names (eval (symbol-append 'struct: type)))))
    (define (value field) (cond ((assq (car field) changes) => cadr) (else (list (cdr field) old))))
    (unless (every (lambda (change) (assq (car change) (cdr names))) changes)
      (error 'struct-copy "~a has no such field" type))
    (let ((copy (cons (car names) (map value (cdr names)))))
      (if (eq? old original) copy `(let ((,old ,original)) ,copy)))))

;; The language of Essentials of Programming Languages.
(use racket/base racket/trace)
(extend racket/core eopl/sllgen)
(native datatypes)
(traits language equal-lengths)

(define (eopl:error who . more) (apply error who (if (null? more) '("") more)))
(define eopl:printf printf)
(define eopl:pretty-print writeln)
(alias trace trace)
(alias untrace untrace)

(define (always? x) #true)
(define (maybe good?) (lambda (x) (or (not x) (good? x))))

(define (list-of item? . others)
  (lambda (x)
    (let walk ((x x) (tests '()))
      (cond ((null? x) (null? tests))
            ((not (pair? x)) #false)
            ((null? tests) (walk x (cons item? others)))
            (else (and ((car tests) (car x)) (walk (cdr x) (cdr tests))))))))

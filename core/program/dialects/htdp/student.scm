;; What the five levels of How to Design Programs share. A level may use the names of a later one,
;; with a warning.
(extend racket/core htdp/testing htdp/signatures)
(native student-lists student-logic)
(traits exact-decimals boolean-tests equal-lengths single-definitions one-strings listed-lists)

(constant true #true)
(constant false #false)
(constant empty ())
(constant null ())

(level 2 "Beginning Student with List Abbreviations" quasiquote |a quoted list|)
(level 3 "Intermediate Student"
       local let let* letrec time andmap ormap apply argmax argmin build-list build-string compose
       filter foldl foldr map memf procedure? quicksort sort)
(level 4 "Intermediate Student with Lambda" lambda λ recur for-each)
(level 5 "Advanced Student"
       begin begin0 set! delay force when unless case void vector make-vector build-vector vector-ref
       vector-set! box unbox set-box! display write print printf newline)

(define e 2.718281828459045)

(define (error . parts)
  (define (text part) (if (string? part) part (format "~v" part)))
  (#%error (if (and (pair? parts) (symbol? (car parts)))
               (apply string-append (symbol->string (car parts)) ": " (map text (cdr parts)))
               (apply string-append (map text parts)))))

(define (member x items) (member? x items))
(define (memq x items) (pair? (#%memq x items)))
(define (memq? x items) (memq x items))
(define (string-contains-ci? part text) (string-contains? (string-foldcase part) (string-foldcase text)))

(define (string->int text)
  (unless (and (string? text) (= (string-length text) 1))
    (error (format "string->int expects a string of one letter, but got ~v" text)))
  (#%string->int text))

(define (boolean->string truth) (if (not truth) "#false" "#true"))

(define (number->string-digits x places)
  (let ((rounded (/ (round (* x (expt 10 places))) (expt 10 places))))
    (number->string (if (integer? rounded) (exact rounded) (inexact rounded)))))

(define-syntax-rule (recur name ((variable start) ...) body) (let name ((variable start) ...) body))

(native match)

(define-syntax-rule (match-lambda clause ...) (lambda (x) (match x clause ...)))
(define-syntax-rule (match-lambda* clause ...) (lambda xs (match xs clause ...)))

(define-syntax-rule (match* (x ...) [(pattern ...) body ...] ...)
  (match (list x ...) [(list pattern ...) body ...] ...))

(define-syntax-rule (define/match (name parameter ...) clause ...)
  (define (name parameter ...) (match* (parameter ...) clause ...)))

(define-syntax match-let
  (syntax-rules ()
    ((_ ([pattern x]) body ...) (match x [pattern body ...]))
    ((_ ([pattern x] ...) body ...) (match (list x ...) [(list pattern ...) body ...]))))

(define-syntax match-let*
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ ([pattern x] more ...) body ...) (match x [pattern (match-let* (more ...) body ...)]))))

;; The for family, and its sequences. The forms that are not native are written with those that are.
(use racket/hash)
(native loops)

(define (in-list items) items)
(define (in-hash table) table)
(define (in-stream items) items)
(define (in-value x) (list x))
(define in-hash-keys hash-keys)
(define in-hash-values hash-values)
(define (in-inclusive-range low high) (in-range low (+ high 1)))
(define (sequence->list items) (for/list ([x items]) x))

(define-syntax-rule (for/vector clauses body ...) (list->vector (for/list clauses body ...)))
(define-syntax-rule (for/last (clause ...) body ...) (for/fold ([last #false]) (clause ...) body ...))

(define-syntax-rule (for/first clauses body ...)
  (let ([found (for/or clauses (list (let () body ...)))])
    (and found (first found))))

(define-syntax-rule (for/hash clauses body ...)
  (for/fold ([table (hash)]) clauses
    (let-values ([(key value) (let () body ...)]) (hash-set table key value))))

(define-syntax-rule (for*/vector clauses body ...) (list->vector (for*/list clauses body ...)))
(define-syntax-rule (for*/last (clause ...) body ...) (for*/fold ([last #false]) (clause ...) body ...))

(define-syntax-rule (for*/first clauses body ...)
  (let ([found (for*/or clauses (list (let () body ...)))])
    (and found (first found))))

(define-syntax-rule (for*/hash clauses body ...)
  (for*/fold ([table (hash)]) clauses
    (let-values ([(key value) (let () body ...)]) (hash-set table key value))))

(use racket/hash)
(native match loops types)
(alias in-range in-range)
(alias in-naturals in-naturals)

(define-syntax-rule (for/string clauses body) (implode (for/list clauses body)))
(define-syntax-rule (for*/string clauses body) (implode (for*/list clauses body)))

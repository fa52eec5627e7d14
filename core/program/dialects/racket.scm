(extend racket/base racket/list racket/string racket/format racket/match racket/set racket/stream
        racket/function racket/vector racket/pretty)
(traits language keywords equal-lengths opaque-structures)

(define (xor a b) (if a (and (not b) a) b))
(define-syntax-rule (nand x ...) (not (and x ...)))
(define-syntax-rule (nor x ...) (not (or x ...)))
(define-syntax-rule (implies a b) (if a b #true))

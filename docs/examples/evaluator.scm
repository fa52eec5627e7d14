;; A small metacircular evaluator. To follow it, hide its helpers:
;;   --only-calls --primitive look-up,extend,operate
(define (evaluate expr env)
  (cond ((number? expr) expr)
        ((symbol? expr) (look-up expr env))
        ((eq? (car expr) 'lambda) (list 'closure expr env))
        ((eq? (car expr) 'if)
         (evaluate (if (evaluate (cadr expr) env) (caddr expr) (cadddr expr)) env))
        ((memq (car expr) '(+ - * <))
         (operate (car expr) (evaluate (cadr expr) env) (evaluate (caddr expr) env)))
        (else (call (evaluate (car expr) env) (evaluate (cadr expr) env)))))

(define (call closure argument)
  (let ((code (cadr closure)))
    (evaluate (caddr code) (extend (caadr code) argument (caddr closure)))))

(define (look-up name env) (cdr (assq name env)))
(define (extend name value env) (cons (cons name value) env))
(define (operate name a b)
  (case name ((+) (+ a b)) ((-) (- a b)) ((*) (* a b)) ((<) (< a b))))

(evaluate '((lambda (x) (* x (+ x 1))) 6) '())

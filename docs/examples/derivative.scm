;; Symbolic differentiation: the program's data is algebra.
(define (d/dx term)
  (cond ((number? term) 0)
        ((symbol? term) (if (eq? term 'x) 1 0))
        (else
         (let ((u (cadr term)) (v (caddr term)))
           (case (car term)
             ((+) `(+ ,(d/dx u) ,(d/dx v)))
             ((*) `(+ (* ,u ,(d/dx v))
                      (* ,v ,(d/dx u)))))))))

(d/dx '(* 3 x))

(module twice mzscheme
  (define (double n) (* 2 n))
  (double (sub1 4)))

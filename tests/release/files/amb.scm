;; A search with amb: a requirement that fails rewinds to the last choice.
(define (pair-with-sum total)
  (let ((a (amb 1 2))
        (b (amb 3 5)))
    (require (= (+ a b) total))
    (list a b)))

(pair-with-sum 7)

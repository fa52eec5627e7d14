;; A tile of one's own is a procedure that returns tiles. Each scene plays in turn.
(define (compare expr)
  (beside (Stepper expr title: "Applicative order" order: 'applicative)
          (Stepper expr title: "Normal order" order: 'normal)))

(define (square x) (* x x))

(below (Label "Is an operand evaluated before it is substituted?")
       (Definition square)
       (Boxes (square (+ 1 2))))

(compare '(square (+ 1 2)))

(define (square x) (* x x))

(below (Label "Squares")
       (beside (Definition square) (bordered (Boxes (square 3))))
       (Stepper (square (+ 1 2)) title: "Normal" order: 'normal panel: #f counter: #f)
       (Button label: "Go"))

(Stepper (square (square 2)) primitive: (square) bare: #t caption: #t steps: "1:" finish: #t)

; Places queens column by column.
(define (safe? row placed distance)
  (cond ((null? placed) #t)
        ((= row (car placed)) #f)
        ((= (abs (- row (car placed))) distance) #f)
        (else (safe? row (cdr placed) (+ distance 1)))))

(define (try row placed size)
  (cond ((= (length placed) size) placed)
        ((> row size) #f)
        ((safe? row placed 1)
         (or (try 1 (cons row placed) size)
             (try (+ row 1) placed size)))
        (else (try (+ row 1) placed size))))

(try 2 '() 4)

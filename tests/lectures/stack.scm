(define (make-stack)
  (let ((items '()))
    (lambda (message . arguments)
      (case message
        ((push!) (set! items (cons (car arguments) items)))
        ((pop!) (let ((top (car items)))
                  (set! items (cdr items))
                  top))))))

(let ((plates (make-stack)))
  (plates 'push! 'red)
  (plates 'push! 'blue)
  (display (plates 'pop!))
  (plates 'pop!))

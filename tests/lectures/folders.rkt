#lang htdp/isl
(define-struct folder [name size children])

(define music (make-folder "music" 40 '()))
(define notes (make-folder "notes" 2 '()))
(define home (make-folder "home" 1 (list music notes)))

; Folder -> Number
(define (total-size folder)
  (+ (folder-size folder)
     (total-of-all (folder-children folder))))

; [List-of Folder] -> Number
(define (total-of-all folders)
  (cond
    [(empty? folders) 0]
    [else (+ (total-size (first folders))
             (total-of-all (rest folders)))]))

(total-size home)

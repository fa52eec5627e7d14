(native data-files)

(define-struct dir (name dirs files))
(define-struct date (year month day hours minutes seconds))
(define-struct file (name size date content))

;; A film does not depend on when a file was written, so there is no date.
(define make-dated-file make-file)
(define (make-file name size . more)
  (make-dated-file name size (if (null? (cdr more)) 0 (car more)) (last more)))

(define (create-dir path)
  (let-values (((files dirs) (partition cdr (%list-folder path))))
    (make-dir (string->symbol path)
              (map (lambda (entry) (create-dir (string-append path "/" (car entry)))) dirs)
              (map (lambda (entry) (make-file (car entry) (cdr entry) "")) files))))

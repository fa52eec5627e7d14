(use racket/string)
(native data-files)

(define (read-lines file)
  (let ((port (open-input-string (%read-text file))))
    (unfold eof-object? values (lambda (line) (read-line port)) (read-line port))))

(define (read-file file) (string-join (read-lines file) "\n"))
(define (read-1strings file) (explode (read-file file)))
(define (read-words/line file) (map string-split (read-lines file)))
(define (read-words file) (concatenate (read-words/line file)))
(define (%number-if-any word) (or (string->number word) word))

(define (read-words-and-numbers/line file)
  (map (lambda (words) (map %number-if-any words)) (read-words/line file)))

(define (read-csv-file file)
  (map (lambda (line) (map (lambda (cell) (%number-if-any (string-trim cell))) (%pieces line ",")))
       (read-lines file)))

(define (read-csv-file/rows file process) (map process (read-csv-file file)))

(define (write-file file text)
  (unless (eq? file 'stdout) (error "write-file is refused: a program cannot write files"))
  (display text)
  file)

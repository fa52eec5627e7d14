(use racket/base)

(define (string-contains? text part) (and (string-search-forward part text 0) #true))
(define (string-prefix? text part) (#%string-prefix? part text))
(define (string-suffix? text part) (#%string-suffix? part text))
(define (non-empty-string? x) (and (string? x) (not (string-null? x))))
(define (string-append* . parts) (apply string-append (apply cons* parts)))

;; The length of the separator at the start of the text, or #false. Any white space is one.
(define (%separator-at text separator)
  (cond ((string-null? text) #false)
        (separator (and (string-prefix? text separator) (string-length separator)))
        (else (and (char-whitespace? (string-ref text 0)) 1))))

(define (%trim-left text separator repeat?)
  (let ((size (%separator-at text separator)))
    (cond ((memv size '(#false 0)) text)
          ((or repeat? (not separator)) (%trim-left (string-tail text size) separator repeat?))
          (else (string-tail text size)))))

(define (string-trim text [separator #false]
                     #:left? [left? #true] #:right? [right? #true] #:repeat? [repeat? #false])
  (let ((text (if left? (%trim-left text separator repeat?) text)))
    (if right?
        (string-reverse
         (%trim-left (string-reverse text) (and separator (string-reverse separator)) repeat?))
        text)))

(define (%pieces text separator)
  (let loop ((start 0))
    (let ((end (string-search-forward separator text start)))
      (if end
          (cons (substring text start end) (loop (+ end (string-length separator))))
          (list (string-tail text start))))))

(define (string-split text [separator #false] #:trim? [trim? #true] #:repeat? [repeat? #false])
  (let ((text (if trim? (string-trim text separator #:repeat? repeat?) text)))
    (cond ((string-null? text) '())
          ((not separator)
           (filter-not string-null?
                       (%pieces (string-map (lambda (c) (if (char-whitespace? c) #\space c)) text) " ")))
          ((string-null? separator) (append '("") (explode text) '("")))
          (repeat? (filter-not string-null? (%pieces text separator)))
          (else (%pieces text separator)))))

(define (string-join texts [separator " "] #:before-first [opening ""]
                     #:before-last [last-separator separator] #:after-last [closing ""])
  (string-append opening
                 (if (< (length texts) 2)
                     (#%string-join texts separator)
                     (string-append (#%string-join (drop-right texts 1) separator)
                                    last-separator
                                    (last texts)))
                 closing))

(define (string-replace text old new #:all? [all? #true])
  (let ((pieces (if (string-null? old) (append '("") (explode text) '("")) (%pieces text old))))
    (if (or all? (null? (cdr pieces)))
        (string-join pieces new)
        (string-append (car pieces) new (string-join (cdr pieces) old)))))

(define (string-normalize-spaces text) (string-join (string-split text)))

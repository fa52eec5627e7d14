;; The words and sentences of Simply Scheme. A word is a symbol, a number or a string, and a
;; sentence is a list of words.
(traits language)

(define (word? x) (or (symbol? x) (number? x) (string? x)))
(define (sentence? x) (and (list? x) (#%every word? x) #true))

(define (%text w)
  (cond ((string? w) w)
        ((symbol? w) (symbol->string w))
        ((number? w) (number->string w))
        (else (error "a word is expected, but this is" w))))

;; Text that would not read back as itself, such as 007 or two words, stays a string.
(define (%word text)
  (let ((number (string->number text)))
    (cond (number (if (string=? text (number->string number)) number text))
          ((string=? text (format "~s" (string->symbol text))) (string->symbol text))
          (else text))))

(define (%pieces x) (if (word? x) (map %word (explode (%text x))) x))
(define (%like model pieces) (if (word? model) (apply word pieces) pieces))
(define (empty? x) (or (null? x) (#%equal? x "")))

(define (%some who x)
  (unless (and (or (word? x) (pair? x)) (not (empty? x)))
    (error (format "~a expects a word or a sentence that is not empty, but got ~s" who x)))
  (%pieces x))

(define (word . words) (%word (apply string-append (map %text words))))

(define (sentence . parts)
  (append-map (lambda (part)
                (cond ((word? part) (list part))
                      ((sentence? part) part)
                      (else (error "sentence expects words and sentences, but got" part))))
              parts))

(define (first x) (car (%some 'first x)))
(define (last x) (#%last (%some 'last x)))
(define (butfirst x) (%like x (cdr (%some 'butfirst x))))
(define (butlast x) (%like x (drop-right (%some 'butlast x) 1)))
(define se sentence)
(define bf butfirst)
(define bl butlast)
(define (count x) (length (%pieces x)))

(define (item place x)
  (unless (<= 1 place (count x)) (error (format "there is no item ~a in ~s" place x)))
  (list-ref (%pieces x) (- place 1)))

(define (equal? a b)
  (cond ((and (number? a) (number? b)) (= a b))
        ((and (word? a) (word? b)) (string=? (%text a) (%text b)))
        ((and (pair? a) (pair? b)) (and (equal? (car a) (car b)) (equal? (cdr a) (cdr b))))
        (else (#%equal? a b))))

(define (appearances x whole) (#%count (lambda (piece) (equal? x piece)) (%pieces whole)))
(define (member? x whole) (> (appearances x whole) 0))
(define (before? a b) (string<? (%text a) (%text b)))

(define (every f stuff)
  (if (empty? stuff)
      '()
      (sentence (f (first stuff)) (every f (butfirst stuff)))))

(define (keep keep? stuff) (%like stuff (filter keep? (%pieces stuff))))

(define (accumulate combine stuff)
  (cond ((empty? stuff) (combine))
        ((empty? (butfirst stuff)) (first stuff))
        (else (combine (first stuff) (accumulate combine (butfirst stuff))))))

(define (reduce combine items)
  (if (null? items) (combine) (reduce-right combine #false items)))

(define (repeated f times)
  (lambda (x) (if (= times 0) x ((repeated f (- times 1)) (f x)))))

(define (show x) (display x) (newline))
(define (show-line words) (show (string-join (map %text words) " ")))
(define (make-node datum children) (cons datum children))
(define (datum node) (car node))
(define (children node) (cdr node))

;; The scanner of SLLGEN. A token is the longest text that a rule matches. Of equals, a word of the
;; grammar comes before any rule, and an earlier rule before a later.

(define-record-type %token (%make-token class value line) %token?
  (class %token-class)
  (value %token-value)
  (line %token-line))

(define (%accepts? tester c)
  (case tester
    ((letter) (char-alphabetic? c))
    ((digit) (char-numeric? c))
    ((whitespace) (char-whitespace? c))
    ((any) #true)
    (else (error "the scanner has no such class of characters:" tester))))

;; Every place at which the expression can end, if it starts at one of the places.
(define (%ends expression text places)
  (define (advance good?)
    (filter-map (lambda (at) (and (< at (string-length text)) (good? (string-ref text at)) (+ at 1)))
                places))
  (cond ((null? places) '())
        ((string? expression)
         (filter-map (lambda (at) (%word-end expression text at)) places))
        ((char? expression) (advance (lambda (c) (char=? c expression))))
        ((symbol? expression) (advance (lambda (c) (%accepts? expression c))))
        (else
         (case (car expression)
           ((not) (advance (lambda (c) (not (char=? c (cadr expression))))))
           ((or) (delete-duplicates (append-map (lambda (one) (%ends one text places)) (cdr expression))))
           ((concat) (%ends-of-row (cdr expression) text places))
           ((arbno)
            (let repeat ((reached places) (new places))
              (let ((next (lset-difference = (%ends-of-row (cdr expression) text new) reached)))
                (if (null? next) reached (repeat (append next reached) next)))))
           (else (error "the scanner has no such expression:" expression))))))

(define (%ends-of-row expressions text places)
  (fold (lambda (expression places) (%ends expression text places)) places expressions))

(define (%word-end word text at)
  (let ((end (+ at (string-length word))))
    (and (<= end (string-length text)) (string=? word (substring text at end)) end)))

;; The longest match at a place, as its end and its rule. A word's rule is #false.
(define (%longest rules words text at)
  (define (better end rule best) (if (and end (> end (car best))) (cons end rule) best))
  (fold (lambda (rule best) (better (apply max at (%ends-of-row (cadr rule) text (list at))) rule best))
        (fold (lambda (word best) (better (%word-end word text at) #false best)) (cons at #false) words)
        rules))

(define (%token-of rule lexeme line)
  (if rule
      (%make-token (car rule)
                   (case (caddr rule)
                     ((symbol make-symbol) (string->symbol lexeme))
                     ((number make-number) (string->number lexeme))
                     (else lexeme))
                   line)
      (%make-token 'literal-string lexeme line)))

(define (%scan rules words text)
  (let loop ((at 0) (line 1) (tokens '()))
    (if (= at (string-length text))
        (reverse tokens)
        (let* ((best (%longest rules words text at))
               (lexeme (substring text at (car best)))
               (rule (cdr best)))
          (when (= (car best) at)
            (error "the scanner has no token at line ~a that starts with ~s" line (string-ref text at)))
          (loop (car best)
                (+ line (length (string-search-all "\n" lexeme)))
                (if (and rule (eq? (caddr rule) 'skip))
                    tokens
                    (cons (%token-of rule lexeme line) tokens)))))))

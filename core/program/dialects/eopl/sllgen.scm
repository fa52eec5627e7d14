;; The parser generator of EOPL. A production is (nonterminal (item ...) constructor), and the
;; parser chooses among productions by the next token alone.
(use eopl/scanner)

(define (%words items)
  (cond ((string? items) (list items))
        ((pair? items) (append-map %words items))
        (else '())))

(define (%grammar-words grammar) (delete-duplicates (%words (map cadr grammar))))
(define (%productions name grammar) (filter (lambda (production) (eq? (car production) name)) grammar))

;; The items that an arbno or a separated-list repeats.
(define (%repeated item) (if (eq? (car item) 'arbno) (cdr item) (drop-right (cdr item) 1)))

;;; The data types

(define (%field-tests items rules grammar)
  (append-map
   (lambda (item)
     (cond ((string? item) '())
           ((pair? item)
            (map (lambda (test) (list 'list-of test)) (%field-tests (%repeated item) rules grammar)))
           ((assq item grammar) (list (symbol-append item '?)))
           ((assq item rules)
            => (lambda (rule)
                 (case (caddr rule)
                   ((symbol make-symbol) '(symbol?))
                   ((number make-number) '(number?))
                   (else '(string?)))))
           (else (error "the grammar uses a name that nothing defines:" item))))
   items))

(define (sllgen:list-define-datatypes rules grammar)
  (define (variant production)
    (let ((name (caddr production)) (tests (%field-tests (cadr production) rules grammar)))
      (cons name
            (map (lambda (test index) (list (string->symbol (format "~a~a" name index)) test))
                 tests
                 (iota (length tests) 1)))))
  (map (lambda (name)
         `(define-datatype ,name ,(symbol-append name '?) ,@(map variant (%productions name grammar))))
       (delete-duplicates (map car grammar))))

(define (sllgen:show-define-datatypes rules grammar)
  (for-each write-line (sllgen:list-define-datatypes rules grammar)))

(define-macro (sllgen:make-define-datatypes rules grammar)
  (cons 'begin (sllgen:list-define-datatypes (eval rules) (eval grammar))))

;;; The parser

;; The words and token classes that the items can start with, and #false if they can be empty.
(define (%starts items grammar within)
  (if (null? items)
      '(#false)
      (let* ((item (car items))
             (own (cond ((pair? item) (cons #false (%starts (%repeated item) grammar within)))
                        ((memq item within) (error "the grammar is left recursive in" item))
                        ((assq item grammar)
                         (append-map (lambda (production) (%starts (cadr production) grammar (cons item within)))
                                     (%productions item grammar)))
                        (else (list item)))))
        (if (memq #false own)
            (append (delq #false own) (%starts (cdr items) grammar within))
            own))))

(define (%key token) (if (eq? (%token-class token) 'literal-string) (%token-value token) (%token-class token)))

(define (%parse tokens grammar constructors starts-of)
  (define (next) (and (pair? tokens) (%key (car tokens))))
  (define (comes? items) (and (next) (member (next) (starts-of items))))
  (define (stuck wanted)
    (error (if (null? tokens)
               (format "parsing: the text ends where ~s is expected" wanted)
               (format "parsing: at line ~a, ~s is expected, and not ~s"
                       (%token-line (car tokens)) wanted (%token-value (car tokens))))))
  (define (take! key)
    (unless (equal? key (next)) (stuck key))
    (let ((value (%token-value (car tokens)))) (set! tokens (cdr tokens)) value))
  (define (nonterminal name)
    (let* ((choices (%productions name grammar))
           (production (or (find (lambda (choice) (comes? (cadr choice))) choices)
                           (find (lambda (choice) (memq #false (starts-of (cadr choice)))) choices)
                           (stuck name))))
      (apply (assq-ref constructors (caddr production)) (row (cadr production)))))
  (define (rounds item items)
    (cond ((eq? (car item) 'arbno)
           (if (comes? item) (let ((fields (row items))) (cons fields (rounds item items))) '()))
          (else (let ((fields (row items)))
                  (cons fields
                        (if (equal? (next) (last item)) (begin (take! (last item)) (rounds item items)) '()))))))
  ;; A repetition gives a list for each of its fields.
  (define (repetition item)
    (let* ((items (%repeated item))
           (rows (if (comes? item) (rounds item items) '())))
      (map (lambda (index) (map (lambda (fields) (list-ref fields index)) rows))
           (iota (%field-count items)))))
  (define (row items)
    (append-map (lambda (item)
                  (cond ((string? item) (take! item) '())
                        ((pair? item) (repetition item))
                        ((assq item grammar) (list (nonterminal item)))
                        (else (list (take! item)))))
                items))
  (let ((tree (nonterminal (caar grammar))))
    (if (null? tokens) tree (stuck 'the-end))))

(define (%field-count items)
  (apply + (map (lambda (item) (cond ((string? item) 0) ((pair? item) (%field-count (%repeated item))) (else 1)))
                items)))

(define (%parser rules grammar constructors)
  (define words (%grammar-words grammar))
  (define known (make-1d-table))
  ;; It takes a production's items, or a repetition.
  (define (starts-of items)
    (unless (hash-table-contains? known items)
      (hash-table-set! known items
                       (%starts (if (and (pair? items) (memq (car items) '(arbno separated-list))) (%repeated items) items)
                                grammar '())))
    (hash-table-ref known items))
  (lambda (text) (%parse (%scan rules words text) grammar (constructors) starts-of)))

;; The parser is defined here, so that a film shows its call as one step.
(define-macro (sllgen:make-string-parser rules grammar)
  `(,%parser ,rules ,grammar
             (lambda ()
               (list ,@(map (lambda (production) `(cons ',(caddr production) ,(caddr production)))
                            (eval grammar))))))

(define (sllgen:make-string-scanner rules grammar)
  (lambda (text)
    (map (lambda (token) (list (%token-class token) (%token-value token) (%token-line token)))
         (%scan rules (%grammar-words grammar) text))))

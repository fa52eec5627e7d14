;; The part of the library that is written in Scheme. A call of one of these is a single step unless
;; --step-into names it. Where a primitive has the same name, this is what --step-into opens, and
;; what serves argument counts that the primitive does not take: the first definition that takes
;; so many. Users see these definitions on film, so they are written to be read.

(define true #true)
(define false #false)
(define nil '())
(define null '())
(define empty '())
(define pi 3.141592653589793)
(define internal-time-units-per-second 1000000)
(define-struct posn (x y))

;;; Lists

(define (length items)
  (if (null? items)
      0
      (+ 1 (length (cdr items)))))

(define (append front back)
  (if (null? front)
      back
      (cons (car front)
            (append (cdr front) back))))

(define (append front middle . more)
  (append front (apply append middle more)))

(define (reverse items)
  (let loop ((items items) (done '()))
    (if (null? items)
        done
        (loop (cdr items) (cons (car items) done)))))

(define (list-tail items k)
  (if (= k 0)
      items
      (list-tail (cdr items) (- k 1))))

(define (list-ref items k)
  (if (= k 0)
      (car items)
      (list-ref (cdr items) (- k 1))))

(define (last-pair items)
  (if (pair? (cdr items))
      (last-pair (cdr items))
      items))

(define (memq x items)
  (cond ((null? items) #false)
        ((eq? x (car items)) items)
        (else (memq x (cdr items)))))

(define (assq key entries)
  (cond ((null? entries) #false)
        ((eq? key (caar entries)) (car entries))
        (else (assq key (cdr entries)))))

(define member
  (case-lambda
    ((x items)
     (cond ((null? items) #false)
           ((equal? x (car items)) items)
           (else (member x (cdr items)))))
    ((x items same?)
     (find-tail (lambda (y) (same? x y)) items))))

(define assoc
  (case-lambda
    ((key entries)
     (cond ((null? entries) #false)
           ((equal? key (caar entries)) (car entries))
           (else (assoc key (cdr entries)))))
    ((key entries same?)
     (find (lambda (entry) (same? key (car entry))) entries))))

(define (gcd a b)
  (if (= b 0)
      (abs a)
      (gcd b (remainder a b))))

(define (flatten tree)
  (cond ((null? tree) '())
        ((pair? tree) (append (flatten (car tree)) (flatten (cdr tree))))
        (else (list tree))))

(define (index-of items x) (list-index (lambda (y) (equal? x y)) items))

(define (unzip1 rows) (map first rows))
(define (unzip2 rows) (values (map first rows) (map second rows)))
(define (unzip3 rows) (values (map first rows) (map second rows) (map third rows)))
(define (unzip4 rows)
  (values (map first rows) (map second rows) (map third rows) (map fourth rows)))
(define (unzip5 rows)
  (values (map first rows) (map second rows) (map third rows) (map fourth rows) (map fifth rows)))

;;; Association lists

(define (assq-ref entries key) (cond ((assq key entries) => cdr) (else #false)))
(define (assv-ref entries key) (cond ((assv key entries) => cdr) (else #false)))
(define (assoc-ref entries key) (cond ((assoc key entries) => cdr) (else #false)))
(define (assf wanted? entries) (find (lambda (entry) (wanted? (car entry))) entries))
(define (alist-copy entries) (map (lambda (entry) (cons (car entry) (cdr entry))) entries))

(define (alist-delete key entries . same)
  (let ((same? (if (null? same) equal? (car same))))
    (filter-not (lambda (entry) (same? key (car entry))) entries)))

(define (del-assq key entries) (alist-delete key entries eq?))
(define (del-assv key entries) (alist-delete key entries eqv?))
(define (del-assoc key entries) (alist-delete key entries))

;;; Procedures that take procedures

(define (map f items)
  (if (null? items)
      '()
      (cons (f (car items))
            (map f (cdr items)))))

(define (map f as bs)
  (if (or (null? as) (null? bs))
      '()
      (cons (f (car as) (car bs))
            (map f (cdr as) (cdr bs)))))

(define (map f items . more)
  (let ((lists (cons items more)))
    (if (memq '() lists)
        '()
        (cons (apply f (map car lists))
              (apply map f (map cdr lists))))))

(define (for-each f items)
  (unless (null? items)
    (f (car items))
    (for-each f (cdr items))))

(define (for-each f items . more)
  (let ((lists (cons items more)))
    (unless (memq '() lists)
      (apply f (map car lists))
      (apply for-each f (map cdr lists)))))

(define (filter keep? items)
  (cond ((null? items) '())
        ((keep? (car items))
         (cons (car items) (filter keep? (cdr items))))
        (else (filter keep? (cdr items)))))

(define (fold f total items)
  (if (null? items)
      total
      (fold f (f (car items) total) (cdr items))))

(define (foldl f total items)
  (if (empty? items)
      total
      (foldl f (f (first items) total) (rest items))))

(define (fold-left f total items)
  (if (null? items)
      total
      (fold-left f (f total (car items)) (cdr items))))

(define (fold-right f start items)
  (if (null? items)
      start
      (f (car items) (fold-right f start (cdr items)))))

(define (foldr f start items)
  (if (empty? items)
      start
      (f (first items) (foldr f start (rest items)))))

(define (fold f total as bs)
  (if (or (null? as) (null? bs))
      total
      (fold f (f (car as) (car bs) total) (cdr as) (cdr bs))))

(define (foldl f total as bs)
  (if (or (empty? as) (empty? bs))
      total
      (foldl f (f (first as) (first bs) total) (rest as) (rest bs))))

(define (fold-left f total as bs)
  (if (or (null? as) (null? bs))
      total
      (fold-left f (f total (car as) (car bs)) (cdr as) (cdr bs))))

(define (fold-right f start as bs)
  (if (or (null? as) (null? bs))
      start
      (f (car as) (car bs) (fold-right f start (cdr as) (cdr bs)))))

(define (foldr f start as bs)
  (if (or (empty? as) (empty? bs))
      start
      (f (first as) (first bs) (foldr f start (rest as) (rest bs)))))

(define (reduce-left f none items)
  (if (null? items) none (fold-left f (car items) (cdr items))))

(define (reduce-right f none items)
  (cond ((null? items) none)
        ((null? (cdr items)) (car items))
        (else (f (car items) (reduce-right f none (cdr items))))))

(define (pair-fold f total . lists)
  (if (memq '() lists)
      total
      (apply pair-fold f (apply f (append lists (list total))) (map cdr lists))))

(define (pair-fold-right f start . lists)
  (if (memq '() lists)
      start
      (apply f (append lists (list (apply pair-fold-right f start (map cdr lists)))))))

(define (pair-for-each f . lists)
  (unless (memq '() lists)
    (apply f lists)
    (apply pair-for-each f (map cdr lists))))

(define (map-in-order f . lists) (apply map f lists))
(define (append-map f . lists) (apply append (apply map f lists)))
(define (filter-map f . lists) (filter values (apply map f lists)))
(define (count wanted? . lists) (length (apply filter-map wanted? lists)))
(define (filter-not drop? items) (filter (lambda (x) (not (drop? x))) items))
(define (partition keep? items) (values (filter keep? items) (filter-not keep? items)))
(define (list-tabulate n f) (build-list n f))
(define (make-initialized-list n f) (build-list n f))

;; SRFI 1 removes by a predicate, and Racket removes the first such item.
(define (remove x items)
  (cond ((procedure? x) (filter-not x items))
        ((null? items) '())
        ((equal? x (car items)) (cdr items))
        (else (cons (car items) (remove x (cdr items))))))

(define (delete x items . same)
  (let ((same? (if (null? same) equal? (car same))))
    (filter-not (lambda (y) (same? x y)) items)))

(define (delete-duplicates items . same)
  (if (null? items)
      '()
      (cons (car items)
            (apply delete-duplicates (apply delete (car items) (cdr items) same) same))))

(define (remove-duplicates items . same) (apply delete-duplicates items same))

(define (find-tail wanted? items)
  (cond ((null? items) #false)
        ((wanted? (car items)) items)
        (else (find-tail wanted? (cdr items)))))

(define (find wanted? items)
  (cond ((null? items) #false)
        ((wanted? (car items)) (car items))
        (else (find wanted? (cdr items)))))

(define (findf wanted? items) (find wanted? items))
(define (list-search-positive items wanted?) (find wanted? items))
(define (memf wanted? items) (find-tail wanted? items))

(define (any wanted? . lists)
  (and (not (memq '() lists))
       (or (apply wanted? (map car lists))
           (apply any wanted? (map cdr lists)))))

(define (every wanted? . lists)
  (cond ((memq '() lists) #true)
        ((memq '() (map cdr lists)) (apply wanted? (map car lists)))
        (else (and (apply wanted? (map car lists))
                   (apply every wanted? (map cdr lists))))))

(define (ormap wanted? . lists) (apply any wanted? lists))
(define (andmap wanted? . lists) (apply every wanted? lists))

(define (or-map wanted? items) (any wanted? items))
(define (and-map wanted? items) (every wanted? items))

(define (list-index wanted? . lists)
  (let loop ((lists lists) (index 0))
    (cond ((memq '() lists) #false)
          ((apply wanted? (map car lists)) index)
          (else (loop (map cdr lists) (+ index 1))))))

(define (take-while keep? items)
  (if (and (pair? items) (keep? (car items)))
      (cons (car items) (take-while keep? (cdr items)))
      '()))

(define (drop-while drop? items)
  (if (and (pair? items) (drop? (car items)))
      (drop-while drop? (cdr items))
      items))

(define (span keep? items) (values (take-while keep? items) (drop-while keep? items)))
(define (break stop? items) (span (lambda (x) (not (stop? x))) items))

(define (unfold stop? f next seed . tail)
  (cond ((not (stop? seed)) (cons (f seed) (apply unfold stop? f next (next seed) tail)))
        ((null? tail) '())
        (else ((car tail) seed))))

(define (unfold-right stop? f next seed . tail)
  (append-reverse (unfold stop? f next seed) (if (null? tail) '() (car tail))))

(define (list= same? . lists)
  (or (null? lists)
      (every (lambda (a b) (and (= (length a) (length b)) (every same? a b) #true))
             lists (cdr lists))))

(define (lset<= same? . lists)
  (or (null? lists)
      (every (lambda (a b) (null? (lset-difference same? a b))) lists (cdr lists))))

(define (lset= same? . lists)
  (and (apply lset<= same? lists)
       (apply lset<= (lambda (x y) (same? y x)) (reverse lists))))

(define (lset-adjoin same? items . more)
  (fold (lambda (x items) (if (find-tail (lambda (y) (same? y x)) items) items (cons x items)))
        items more))

(define (lset-union same? . lists)
  (reduce (lambda (more items) (if (null? items) more (apply lset-adjoin same? items more)))
          '() lists))

(define (lset-intersection same? items . others)
  (filter (lambda (x) (every (lambda (other) (member x other same?)) others)) items))

(define (lset-difference same? items . others)
  (filter-not (lambda (x) (any (lambda (other) (member x other same?)) others)) items))

(define (lset-diff+intersection same? items . others)
  (partition (lambda (x) (not (any (lambda (other) (member x other same?)) others))) items))

(define (lset-xor same? . lists)
  (reduce (lambda (b a) (append (lset-difference same? b a) (lset-difference same? a b)))
          '() lists))

(define (argmin f items) (reduce (lambda (x best) (if (< (f x) (f best)) x best)) #false items))
(define (argmax f items) (reduce (lambda (x best) (if (> (f x) (f best)) x best)) #false items))

(define (merge a b less?)
  (cond ((null? a) b)
        ((null? b) a)
        ((less? (car b) (car a))
         (cons (car b) (merge a (cdr b) less?)))
        (else (cons (car a) (merge (cdr a) b less?)))))

(define (sort items less?)
  (cond ((vector? items) (list->vector (sort (vector->list items) less?)))
        ((or (null? items) (null? (cdr items))) items)
        (else
         (let ((half (quotient (length items) 2)))
           (merge (sort (take items half) less?)
                  (sort (drop items half) less?)
                  less?)))))

(define (list-sort less? items) (sort items less?))
(define (stable-sort items less?) (sort items less?))
(define (quicksort items less?) (sort items less?))

(define (compose . fs)
  (cond ((null? fs) values)
        ((null? (cdr fs)) (car fs))
        (else (lambda xs
                (call-with-values (lambda () (apply (apply compose (cdr fs)) xs)) (car fs))))))

(define (const x) (lambda ignored x))
(define (negate f) (lambda xs (not (apply f xs))))

;;; Vectors and strings

(define (vector-map f . vectors) (list->vector (apply map f (map vector->list vectors))))
(define (vector-for-each f . vectors) (apply for-each f (map vector->list vectors)))
(define (build-vector n f) (list->vector (build-list n f)))
(define (make-initialized-vector n f) (build-vector n f))
(define (string-map f . strings) (list->string (apply map f (map string->list strings))))
(define (string-for-each f . strings) (apply for-each f (map string->list strings)))
(define (string->int text) (char->integer (string-ref text 0)))
(define (int->string code) (string (integer->char code)))
(define (boolean->string truth) (if truth "#true" "#false"))
(define (build-string n f) (list->string (build-list n f)))

;;; Checks

(define (check-expect actual expected)
  (or (equal? actual expected)
      (error "the check failed: got ~a, but expected ~a" actual expected)))

(define (equal~? a b margin)
  (cond ((and (number? a) (number? b)) (<= (abs (- a b)) margin))
        ((and (pair? a) (pair? b))
         (and (equal~? (car a) (car b) margin) (equal~? (cdr a) (cdr b) margin)))
        ((and (posn? a) (posn? b))
         (equal~? (cons (posn-x a) (posn-y a)) (cons (posn-x b) (posn-y b)) margin))
        (else (equal? a b))))

(define (check-within actual expected margin)
  (or (equal~? actual expected margin)
      (error "the check failed: got ~a, which is not within ~a of ~a" actual margin expected)))

(define (check-satisfied actual good?)
  (if (good? actual) #true (error "the check failed: ~a does not satisfy the predicate" actual)))

(define (check-member-of actual . choices)
  (if (member actual choices) #true (error "the check failed: ~a is not among ~a" actual choices)))

(define (check-range actual low high)
  (or (<= low actual high) (error "the check failed: ~a is not from ~a to ~a" actual low high)))

(define (check-equal? actual expected . why) (check-expect actual expected))
(define (check-true actual . why) (check-expect actual #true))
(define (check-false actual . why) (check-expect actual #false))
(define (check-not-false actual . why) (check-expect (not actual) #false))
(define (check-pred good? actual . why) (check-satisfied actual good?))
(define (check-= actual expected margin . why) (check-within actual expected margin))

(define (check-eqv? actual expected . why)
  (or (eqv? actual expected)
      (error "the check failed: ~a is not the same object as ~a" actual expected)))

(define (check-eq? actual expected . why) (check-eqv? actual expected))

(define (check-not-equal? actual other . why)
  (or (not (equal? actual other)) (error "the check failed: both are ~a" actual)))

(define (assert truth . why) (if truth #true (error "the assertion failed")))

;;; A few of the dialects' meanings, which a program in any language can have by a prefix.

(define (racket/string-contains? text part) (and (string-search-forward part text 0) #true))
(define (racket/string-prefix? text part) (eqv? 0 (string-search-forward part text 0)))
(define (racket/string-suffix? text part)
  (racket/string-prefix? (string-reverse text) (string-reverse part)))
(define (racket/hash-ref table key . default)
  (apply hash-table-ref table key (map (lambda (x) (if (procedure? x) x (const x))) default)))
(define (htdp/member x items) (member? x items))
;; Checks run unasked, so this has nothing to do.
(define (htdp/test) (void))
(define htdp/e 2.718281828459045)

;;; State

(define-syntax-rule (fluid-let ((name value) ...) body ...)
  (fluid-bind ((name value) ...) () body ...))

;; Each name needs a temporary of its own, and each expansion brings one.
(define-syntax fluid-bind
  (syntax-rules ()
    ((_ ((name value) more ...) (ready ...) body ...)
     (fluid-bind (more ...) (ready ... (name value other)) body ...))
    ((_ () ((name value other) ...) body ...)
     (let ((other value) ...)
       (define (swap!) (let ((old name)) (set! name other) (set! other old)) ... #true)
       (dynamic-wind swap! (lambda () body ...) swap!)))))

(define (append! . lists)
  (reduce-right (lambda (front back)
                  (if (null? front) back (begin (set-cdr! (last-pair front) back) front)))
                '() lists))

(define (reverse! items) (reverse items))

(define (sort! items less?)
  (when (vector? items) (vector-copy! items 0 (sort items less?)))
  (sort items less?))

;;; Tables. They are association lists within, which are quick enough and can be read in a step.

(define-record-type hash-table (table-of lookup entries) hash-table?
  (lookup table-lookup)
  (entries table-entries set-table-entries!))

(define (make-equal-hash-table . size) (table-of assoc '()))
(define (make-strong-eqv-hash-table . size) (table-of assv '()))
(define (make-1d-table) (table-of assv '()))
(define (make-hash . alists) (table-of assoc (alist-copy (reverse (concatenate alists)))))

(define (make-hash-table . options)
  (table-of (if (or (memq eq? options) (memq eqv? options)) assv assoc) '()))

(define (table-entry table key) ((table-lookup table) key (table-entries table)))

(define (hash-table-set! table key value)
  (cond ((table-entry table key) => (lambda (entry) (set-cdr! entry value)))
        (else (set-table-entries! table (acons key value (table-entries table))))))

(define (hash-table-ref table key . fail-and-succeed)
  (let ((entry (table-entry table key)) (given (length fail-and-succeed)))
    (cond ((and entry (= given 2)) ((cadr fail-and-succeed) (cdr entry)))
          (entry (cdr entry))
          ((= given 0) (error "the table has no such key:" key))
          (else ((car fail-and-succeed))))))

(define (hash-table-ref/default table key default)
  (hash-table-ref table key (lambda () default)))

(define (hash-table-update! table key change . fail)
  (hash-table-set! table key (change (apply hash-table-ref table key fail))))

(define (hash-table-update!/default table key change default)
  (hash-table-update! table key change (lambda () default)))

(define (hash-table-delete! table key)
  (set-table-entries! table (delq (table-entry table key) (table-entries table))))

(define (hash-table-contains? table key) (pair? (table-entry table key)))
(define (hash-table-count table) (length (table-entries table)))
(define (hash-table->alist table) (alist-copy (reverse (table-entries table))))
(define (hash-table-keys table) (map car (hash-table->alist table)))
(define (hash-table-values table) (map cdr (hash-table->alist table)))

(define (hash-table-walk table visit)
  (for-each visit (hash-table-keys table) (hash-table-values table)))

(define hash-table/put! hash-table-set!)
(define hash-table/get hash-table-ref/default)
(define 1d-table/put! hash-table-set!)
(define 1d-table/get hash-table-ref/default)
(define hash-set! hash-table-set!)
(define hash-remove! hash-table-delete!)
(define hash-has-key? hash-table-contains?)

(define (hash-ref table key . default)
  (hash-table-ref/default table key (and (pair? default) (car default))))

;;; Ports

(define (call-with-port port use)
  (let-values ((results (use port))) (close-port port) (apply values results)))

(define (read-bytevector! target . more)
  (let* ((given (length more))
         (port (if (> given 0) (first more) (current-input-port)))
         (start (if (> given 1) (second more) 0))
         (end (if (> given 2) (third more) (bytevector-length target)))
         (bytes (read-bytevector (- end start) port)))
    (cond ((eof-object? bytes) bytes)
          (else (bytevector-copy! target start bytes) (bytevector-length bytes)))))

(define (call-with-input-string text use) (use (open-input-string text)))

(define (call-with-output-string use)
  (let ((port (open-output-string))) (use port) (get-output-string port)))

(define (with-output-to-string thunk)
  (call-with-output-string (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

(define (with-input-from-string text thunk)
  (parameterize ((current-input-port (open-input-string text))) (thunk)))

;;; Streams

(define the-empty-stream '())
(define stream-nil '())
(define empty-stream '())
(define (stream-null? s) (null? s))
(define (empty-stream? s) (null? s))
(define (stream . items) (list->stream items))

(define (list->stream items)
  (if (null? items) '() (cons-stream (car items) (list->stream (cdr items)))))

(define (stream-tail s k)
  (if (= k 0) s (stream-tail (stream-cdr s) (- k 1))))

(define (stream-ref s k) (stream-car (stream-tail s k)))

;; Its promises come forced, so that the value shows every element.
(define (stream-head s k)
  (let ((head (list->stream (stream->list s k))))
    (stream->list head)
    head))

(define stream->list
  (case-lambda
    ((s) (if (null? s) '() (cons (stream-car s) (stream->list (stream-cdr s)))))
    ((s k) (cond ((or (= k 0) (null? s)) '())
                 ((= k 1) (list (stream-car s)))
                 (else (cons (stream-car s) (stream->list (stream-cdr s) (- k 1))))))))

(define stream-map
  (case-lambda
    ((f s) (if (null? s) '() (cons-stream (f (stream-car s)) (stream-map f (stream-cdr s)))))
    ((f . streams)
     (if (memq '() streams)
         '()
         (cons-stream (apply f (map stream-car streams))
                      (apply stream-map f (map stream-cdr streams)))))))

(define (stream-filter keep? s)
  (cond ((null? s) '())
        ((keep? (stream-car s))
         (cons-stream (stream-car s) (stream-filter keep? (stream-cdr s))))
        (else (stream-filter keep? (stream-cdr s)))))

(define (stream-for-each f s)
  (unless (null? s)
    (f (stream-car s))
    (stream-for-each f (stream-cdr s))))

(define (stream-append . streams)
  (cond ((null? streams) '())
        ((null? (car streams)) (apply stream-append (cdr streams)))
        (else (cons-stream (stream-car (car streams))
                           (apply stream-append (stream-cdr (car streams)) (cdr streams))))))

;;; Control

(define-syntax-rule (let/cc k body ...) (call/cc (lambda (k) body ...)))
(define-macro (cond-expand . clauses)
  (define (holds? need)
    (cond ((symbol? need) (memq need (cons 'else (features))))
          ((eq? (car need) 'and) (every holds? (cdr need)))
          ((eq? (car need) 'or) (any holds? (cdr need)))
          ((eq? (car need) 'not) (not (holds? (cadr need))))
          (else (or (eq? (caadr need) 'scheme) (member (cadr need) '((srfi 1) (srfi 9)))))))
  (cons 'begin (cond ((assf holds? clauses) => cdr) (else '()))))

(define-syntax-rule (named-lambda (name . parameters) body ...) (lambda parameters body ...))

(define-syntax-rule (check-error expression why ...)
  (or (guard (raised (else #true)) expression #false)
      (error "the check failed: there was no error")))

;; A film does not depend on how it was asked for.
(define (command-line) (list "grasp-render"))
(define (features) (list 'r7rs 'grasp-render 'exact-closed 'ratios 'full-unicode 'srfi-1 'srfi-9))

;; There is one environment for eval, and these are its names.
(define system-global-environment 'global)
(define user-initial-environment 'global)
(define (the-environment) 'global)
(define (nearest-repl/environment) 'global)
(define (interaction-environment) 'global)
(define (scheme-report-environment version) 'global)
(define (null-environment version) 'global)
(define (environment . libraries) 'global)

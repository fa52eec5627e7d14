;; Reads a command from each line of standard input, and prints two lines for each `show`:
;;   reset      start again in a fresh module
;;   run FORM   evaluate a definition
;;   show FORM  print an expression's value, or the first error since the reset; and its output

(use-modules (ice-9 rdelim))

;;; What the course dialects add to Guile.

(define library (make-fresh-user-module))

(eval '(begin
         (use-modules (srfi srfi-1) (srfi srfi-9) (srfi srfi-11) (ice-9 receive)
                      (ice-9 curried-definitions)
                      ((scheme base) #:select (raise raise-continuable)))
         (define (void) (if #f #f))
         (define add1 1+)
         (define empty? null?)
         (define rest cdr)
         (define foldl fold)
         (define foldr fold-right)
         (define (fold-left f total items) (fold (lambda (x total) (f total x)) total items))
         (define (build-list count f) (map f (iota count)))
         (define (force x) (if (promise? x) ((@ (guile) force) x) x))
         (define (make-promise x) (delay x))
         (define-syntax-rule (delay-force x) (delay (force x)))
         (define-syntax-rule (cons-stream first rest) (cons first (delay rest)))
         (define with-output-to-string (@ (guile) with-output-to-string))
         (define stream-car car)
         (define (stream-cdr s) (force (cdr s)))
         (define (eval datum environment) (primitive-eval datum))
         (define-syntax-rule (fluid-let ((name value)) body ...)
           (let ((other value))
             (define (swap!) (let ((old name)) (set! name other) (set! other old)))
             (dynamic-wind swap! (lambda () body ...) swap!)))
         ;; After some jumps, Guile 3.0.8 runs the thunks of an extent that was never left.
         (define extents '())
         (define (dynamic-wind before body after)
           (before)
           (set! extents (acons before after extents))
           (receive results (body) (set! extents (cdr extents)) (after) (apply values results)))
         (define (wind-to there)
           (cond ((eq? extents there))
                 ((< (length extents) (length there))
                  (wind-to (cdr there)) ((caar there)) (set! extents there))
                 (else (let ((after (cdar extents)))
                         (set! extents (cdr extents)) (after) (wind-to there)))))
         (define (call/cc use)
           (let ((there extents))
             (call-with-current-continuation (lambda (k) (use (lambda (x) (wind-to there) (k x)))))))
         (define-syntax-rule (guard (name clause ...) body ...)
           ((call/cc (lambda (leave)
                       (with-exception-handler
                        (lambda (name) (leave (lambda () (or-raise name clause ...))))
                        (lambda () (const (let () body ...))))))))
         (define-syntax or-raise
           (syntax-rules (else)
             ((_ name clause ... (else body ...)) (cond clause ... (else body ...)))
             ((_ name clause ...) (cond clause ... (else (raise name))))))
         (define choices '())
         (define (choose thunks)
           (cond ((null? thunks) (let ((retry (car choices))) (set! choices (cdr choices)) (retry #f)))
                 ((call/cc (lambda (retry) (set! choices (cons retry choices)) #t)) ((car thunks)))
                 (else (choose (cdr thunks)))))
         (define-syntax-rule (amb alternative ...) (choose (list (lambda () alternative) ...)))
         (define (require truth) (unless truth (amb)))
         (define-syntax-rule (local (definition ...) body ...)
           (let () definition ... (let () body ...)))
         (define (structure-syntax maker-prefix)
           (lambda (form)
             (syntax-case form ()
               ((_ name (field ...))
                (let* ((type (syntax->datum #'name))
                       (join (lambda parts (datum->syntax #'name (apply symbol-append parts)))))
                  #`(define-record-type #,(join 'struct: type)
                      (#,(join maker-prefix type) field ...)
                      #,(join type '?)
                      #,@(map (lambda (field) (list field (join type '- (syntax->datum field))))
                              #'(field ...)))))))))
      library)
(eval '(define-syntax define-struct (structure-syntax 'make-)) library)
(eval '(define-syntax struct (structure-syntax (string->symbol ""))) library)
(eval '(define-struct posn (x y)) library)

;;; #%name is the library's binding, whatever the program has done with the name.

(define interface (make-module))

(define (export-both! name variable)
  (module-add! interface name variable)
  (module-add! interface (symbol-append (string->symbol "#%") name) variable))

(for-each (lambda (module)
            (module-for-each (lambda (name _) (export-both! name (module-variable library name)))
                             module))
          (cons* library the-root-module (module-uses library)))

(read-hash-extend #\% (lambda (_ port)
                        (unread-char #\% port)
                        (symbol-append (string->symbol "#") (read port))))

;;; The commands.

(define (fresh-module)
  (let ((module (make-module)))
    (module-use! module interface)
    module))

(define module #f)
(define failure #f)

;; Each is read apart, so that text that does not read fails only its own program.
(define (attempt text output)
  (catch #t
    (lambda ()
      ;; `eval` loses its module when a continuation comes back into it.
      (set-current-module module)
      (with-output-to-port output (lambda () (primitive-eval (call-with-input-string text read)))))
    (lambda error (set! failure (or failure error)))))

(set-port-encoding! (current-input-port) "UTF-8")
(do ((command (read) (read))) ((eof-object? command))
  (case command
    ((reset) (set! module (fresh-module)) (set! failure #f))
    ((run) (attempt (read-line) (open-output-string)))
    ((show) (let* ((output (open-output-string)) (value (attempt (read-line) output)))
              (write (or failure value))
              (newline)
              (display (string-join (string-split (get-output-string output) #\newline) "|"))
              (newline)))))

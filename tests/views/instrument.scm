;; Reads a program from each line of standard input, rewrites it to keep its own record of calls and
;; frames, runs it, and prints that record, ending with a line "end".
;;
;; Tail position is decided here from the syntax, where grasp-render goes by the depth of its stack.
(use-modules (ice-9 rdelim) (ice-9 match) (srfi srfi-1) (srfi srfi-9))

(define calls '())   ; The newest first: #(index text parent tail? value)
(define frames '())  ; #(name parent bindings)
(define names (make-weak-key-hash-table))
(define site #f)     ; Of the call that is being made: (operator caller tail?)

(define (shown value)
  (cond ((procedure? value) "procedure")
        ((record? value) "record")
        ((and (pair? value) (procedure? (car value))) "procedure")
        (else (object->string value))))

(define (named! name value)
  (when (procedure? value) (hashq-set! names value name))
  value)

(define (new-frame! parent bindings)
  (let ((frame (vector (format #f "E~a" (+ 1 (length frames))) parent bindings)))
    (set! frames (cons frame frames))
    (vector-ref frame 0)))

;; `body` is given the index of the call.
(define (record-call! self arguments body)
  (match-let* (((operator caller tail?) site)
               (text (cons (symbol->string (hashq-ref names self operator)) (map shown arguments)))
               (call (vector (length calls) (string-join text) caller tail? "none")))
    (set! calls (cons call calls))
    (let ((value (body (vector-ref call 0))))
      (vector-set! call 4 (shown value))
      value)))

(define (call! operator caller tail? procedure . arguments)
  ;; The library's procedures pass a call on to a procedure that has no name there.
  (set! site (cond ((eq? operator 'map) (list 'λ caller #f))
                   ((eq? operator 'call/cc) (list 'λ caller tail?))
                   (else (list operator caller tail?))))
  (apply procedure arguments))

;;; The rewriting. %frame and %call are variables of the rewritten program.
(define (defined body)
  (filter-map (match-lambda (('define (name . _) . _) name) (('define name _) name) (_ #f)) body))

(define (sequence forms tail?)
  (append (map (lambda (form) (rewrite form #f)) (drop-right forms 1))
          (list (rewrite (last forms) tail?))))

(define (with-frame variables body)
  `(let ((%frame (new-frame! %frame (lambda () (list ,@(map (lambda (v) `(cons ',v ,v)) variables))))))
     ,@body))

(define (framed variables body tail?)
  `(let ,(map (lambda (name) `(,name #f)) (defined body))
     ,(with-frame (append variables (defined body)) (sequence body tail?))))

(define (in-order values use)
  (let ((temporaries (map (lambda (_) (gensym)) values)))
    `(let* ,(map (lambda (name value) `(,name ,(rewrite value #f))) temporaries values)
       ,(use temporaries))))

(define (recursive variables values body)
  `(let ,(map (lambda (name) `(,name #f)) variables)
     ,(with-frame variables
                  (append (map (lambda (name value) (rewrite `(define ,name ,value) #f)) variables values)
                          body))))

(define (rewrite form tail?)
  (match form
    (('quote _) form)
    (('define (name . parameters) . body) (rewrite `(define ,name (lambda ,parameters ,@body)) #f))
    (('define name value) `(set! ,name (named! ',name ,(rewrite value #f))))
    (('lambda parameters . body)
     `(letrec ((%self (lambda ,parameters
                        (record-call! %self (list ,@parameters)
                                      (lambda (%call) ,(framed parameters body #t))))))
        %self))
    (('if test . branches) `(if ,(rewrite test #f) ,@(map (lambda (x) (rewrite x tail?)) branches)))
    (('begin . forms) `(begin ,@(sequence forms tail?)))
    (('set! name value) `(set! ,name ,(rewrite value #f)))
    (('let (? symbol? loop) ((variables values) ...) . body)
     (in-order values
               (lambda (ready)
                 (recursive (list loop) `((lambda ,variables ,@body))
                            `((call! ',loop %call ,tail? ,loop ,@ready))))))
    (('let ((variables values) ...) . body)
     (in-order values
               (lambda (ready) `(let ,(map list variables ready) ,(framed variables body tail?)))))
    (('let* (binding) . body) (rewrite `(let (,binding) ,@body) tail?))
    (('let* (binding . rest) . body) (rewrite `(let (,binding) (let* ,rest ,@body)) tail?))
    (('letrec ((variables values) ...) . body) (recursive variables values (sequence body tail?)))
    (((and operator (or 'make-node 'key 'left 'right 'set-right!)) . operands)
     (in-order operands (lambda (ready) (cons operator ready))))
    ((operator . _)
     (in-order form
               (lambda (ready) `(call! ',(if (symbol? operator) operator 'λ) %call ,tail? ,@ready))))
    (_ form)))

(define (run forms)
  (set! calls '())
  (set! frames '())
  (let ((program (cdr forms)))
    (primitive-eval `(let ((%frame "global") (%call "none") ,@(map (lambda (name) `(,name #f)) (defined program)))
                       ,(car forms)
                       ,@(sequence program #f))))
  (for-each (match-lambda (#(_ text parent tail? value)
                           (format #t "~a | ~a | ~a | ~a~%" text parent (if tail? "tail" "") value)))
            (reverse calls))
  (for-each (match-lambda (#(name parent bindings)
                           (format #t "~a in ~a" name parent)
                           (for-each (match-lambda ((name . value) (format #t " | ~a ~a" name (shown value))))
                                     (bindings))
                           (newline)))
            (reverse frames))
  (display "end\n"))

(set-port-encoding! (current-output-port) "UTF-8")
(do ((line (read-line) (read-line))) ((eof-object? line))
  (run (call-with-input-string (string-append "(" line ")") read)))

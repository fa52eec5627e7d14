#lang racket/base
;; Answers commands from its input.
;;
;;   (run "source")      a line for each value that the module prints, then one for its verdict:
;;                       "passes" or "fails"
;;   (calls language (name ...) (datum ...) (datum ...))
;;                       a line for each call of each procedure: with up to two of the first data,
;;                       or three of the second. It has the name, their indexes, and the result.
(require racket/list racket/port racket/string rackunit/log test-engine/test-engine)

(define (run source)
  (define failures (car (test-log)))
  (define out (current-output-port))
  (define name (make-resolved-module-path (gensym)))
  (define path `',(resolved-module-path-name name))
  (define (run-part part)
    (when (module-declared? `(submod ,path ,part)) (dynamic-require `(submod ,path ,part) #f)))
  (define finished?
    (with-handlers ([void (lambda (raised) #f)])
      (parameterize ([read-accept-reader #t]
                     [current-output-port (open-output-nowhere)]
                     [current-error-port (open-output-nowhere)])
        (parameterize ([current-module-declare-name name])
          (eval (read-syntax 'program (open-input-string source))))
        (run-part 'configure-runtime)
        (current-print (lambda (value) (unless (void? value) (fprintf out "~s\n" value))))
        (dynamic-require path #f)
        (run-part 'test)
        #t)))
  (define checks-pass? (null? (test-object-failed-checks (current-test-object))))
  (initialize-test-object!)
  (displayln (if (and finished? checks-pass? (= failures (car (test-log)))) "passes" "fails")))

;; With the stand-ins for procedures that the data may name.
(define (value-of datum)
  (case datum [(even?) even?] [(+) +] [(<) <] [else datum]))

(define (calls language names many few)
  (define space (make-base-empty-namespace))
  (parameterize ([current-namespace space]) (namespace-require language))
  (for ([name names])
    (define f (with-handlers ([void void]) (eval `((lambda (x) x) ,name) space)))
    (for* ([count 4]
           #:when (and (procedure? f) (procedure-arity-includes? f count))
           [data (in-value (if (= count 3) few many))]
           [indexes (apply cartesian-product (make-list count (range (length data))))]
           ;; A range with a step of 0 has no end.
           #:unless (and (memq name '(range inclusive-range))
                         (= count 3)
                         (eqv? 0 (list-ref data (last indexes)))))
      (define result
        (with-handlers ([(lambda (raised) (not (exn:break? raised))) (lambda (raised) "error")])
          (parameterize ([current-output-port (open-output-nowhere)]
                         [print-boolean-long-form (not (eq? language 'racket))])
            (format "~s" (apply f (map (lambda (index) (value-of (list-ref data index))) indexes))))))
      (printf "~a ~a ~a ~a\n" name count (string-join (map number->string indexes)) result))))

(parameterize ([current-namespace (make-base-namespace)])
  (for ([shared '(rackunit/log test-engine/test-engine)])
    (namespace-attach-module (variable-reference->namespace (#%variable-reference)) shared))
  (for ([command (in-port)])
    ;; A language sets parameters, and a thread keeps those to itself.
    (call-in-nested-thread (lambda () (apply (if (eq? (car command) 'run) run calls) (cdr command))))))

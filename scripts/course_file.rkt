#lang racket/base
;; For compare-with-racket: runs a file and its tests, and exits with 1 unless they pass, or with 3
;; if a library is not installed. It writes each value that the file prints, if that is plain data,
;; which both sides spell alike.
(require racket/port rackunit/log test-engine/test-engine)

(define file (path->complete-path (vector-ref (current-command-line-arguments) 0)))
(define-values (folder name is-folder?) (split-path file))
(define out (current-output-port))

(define (plain? x)
  (or (null? x) (boolean? x) (symbol? x) (string? x)
      (and (number? x) (or (exact? x) (< 1e-3 (magnitude x) 1e7)))
      (and (pair? x) (plain? (car x)) (plain? (cdr x)))))

;; A course file may write beside itself, and the comparison should change nothing.
(define (refuse-writing who path modes)
  (when (or (memq 'write modes) (memq 'delete modes) (memq 'execute modes))
    (error who "the comparison writes no files")))

(define (run-part part)
  (when (module-declared? `(submod ,file ,part) #t) (dynamic-require `(submod ,file ,part) #f)))

(parameterize ([current-directory folder]
               [current-output-port (open-output-nowhere)]
               [current-security-guard
                (make-security-guard (current-security-guard) refuse-writing
                                     (lambda (who . where) (error who "the comparison has no network")))])
  (with-handlers ([exn:missing-module? (lambda (raised) (exit 3))])
    (run-part 'configure-runtime)
    (current-print (lambda (value) (when (plain? value) (writeln value out))))
    (dynamic-require file #f)
    (run-part 'main)
    (run-part 'test)))
(exit (if (and (zero? (car (test-log))) (null? (test-object-failed-checks (current-test-object)))) 0 1))

;; Worlds with no window. eval/rules/worlds.cpp shows each moment that these procedures make.
(use 2htdp/image)
(native worlds)

(define %named-keys
  '("left" "right" "up" "down" "start" "cancel" "clear" "shift" "rshift" "control" "rcontrol" "menu"
    "pause" "capital" "prior" "next" "end" "home" "escape" "select" "print" "execute" "snapshot"
    "insert" "help" "numpad0" "numpad1" "numpad2" "numpad3" "numpad4" "numpad5" "numpad6" "numpad7"
    "numpad8" "numpad9" "numpad-enter" "multiply" "add" "separator" "subtract" "decimal" "divide"
    "f1" "f2" "f3" "f4" "f5" "f6" "f7" "f8" "f9" "f10" "f11" "f12" "f13" "f14" "f15" "f16" "f17" "f18"
    "f19" "f20" "f21" "f22" "f23" "f24" "numlock" "scroll" "wheel-up" "wheel-down" "wheel-left"
    "wheel-right"))

(define (%among? x choices) (pair? (member x choices)))
(define (key-event? x) (and (string? x) (or (= (string-length x) 1) (%among? x %named-keys))))
(define (mouse-event? x) (%among? x '("button-down" "button-up" "drag" "move" "enter" "leave")))
(define (pad-event? x) (%among? x '("left" "right" "up" "down" "w" "a" "s" "d" " " "shift" "rshift")))

(define (%same-event? who event? noun a b)
  (for-each (lambda (x) (unless (event? x) (error (format "~a expects ~a, but got ~s" who noun x))))
            (list a b))
  (string=? a b))

(define (key=? a b) (%same-event? 'key=? key-event? "a key event" a b))
(define (mouse=? a b) (%same-event? 'mouse=? mouse-event? "a mouse event" a b))
(define (pad=? a b) (%same-event? 'pad=? pad-event? "a pad event" a b))

(define-record-type %last (stop-with world) stop-with? (world stop-with-w))
(define-record-type %package (make-package world message) package? (world %packed) (message %message))
(define LOCALHOST "127.0.0.1")

(define %clause-names
  '(on-tick to-draw on-draw stop-when on-key on-release on-pad on-mouse on-receive check-with name state
    record? close-on-stop display-mode register port))

;; What --keys calls the keys that a command line cannot well spell.
(define (%key-for name)
  (let* ((spelled (assoc name '(("space" . " ") ("comma" . ",") ("enter" . "\r") ("tab" . "\t")
                                ("backspace" . "\b") ("delete" . "\x7f;"))))
         (key (if spelled (cdr spelled) name)))
    (unless (key-event? key) (error (format "--keys names ~s, which is no key" name)))
    key))

(define (%first-moment first-world . clauses)
  (define (part name index)
    (let ((clause (assq name clauses)))
      (and clause (< index (length clause)) (list-ref clause index))))
  ;; A `define` would give each handler the name of its variable here, in call trees and for --from.
  (let ((draw (or (part 'to-draw 1) (part 'on-draw 1)))
        (tick (part 'on-tick 1))
        (stop? (part 'stop-when 1)))
    (define asked-ticks
      (let ((limits (filter values (list (%tick-limit) (part 'on-tick 3)))))
        (and (pair? limits) (apply min limits))))
    (define most-ticks (or asked-ticks (apply max (if stop? 1000 100) (map car (%key-presses)))))

    (define (scene-of world draw)
      (let ((scene (draw world)))
        (unless (image? scene) (error (format "to-draw must give an image, but gave ~s" scene)))
        scene))

    (define (handle handler world . event)
      (if (and handler (not (stop-with? world)))
          (let ((result (apply handler world event)))
            (if (package? result) (%packed result) result))
          world))

    (define (press world key)
      (let ((pad (and (pad-event? key) (part 'on-pad 1))))
        (handle (part 'on-release 1) (handle (or pad (part 'on-key 1)) world key) key)))

    (define (last-moment caption world draw)
      (list 'end caption (lambda () (list world)) world (scene-of world draw)))

    (define (out-of-time world ticks)
      (when (and stop? tick (not asked-ticks))
        (%warn (format "stop-when does not hold after ~a ticks, so the world is stopped; --ticks sets when" ticks)))
      (last-moment (cond ((not tick) (%worded "Nothing more happens"))
                         ((= ticks 1) (%worded "The world is stopped after {1} tick" "1"))
                         (else (%worded "The world is stopped after {1} ticks" (number->string ticks))))
                   world draw))

    (define (moment state ticks keys)
      (define world (if (stop-with? state) (stop-with-w state) state))
      (define (then kind caption next) (list kind caption next world (scene-of world draw)))
      (unless ((or (part 'check-with 1) (lambda (any) #t)) world)
        (error (format "the world ~s fails its check-with" world)))
      (cond ((or (stop-with? state) (and stop? (stop? world)))
             (last-moment (%worded "The world stops") world (or (part 'stop-when 2) draw)))
            ((and (pair? keys) (or (not tick) (<= (caar keys) ticks)))
             (then 'key (%worded "The key {1} is pressed" (format "~s" (cdar keys)))
                   (lambda () (moment (press world (cdar keys)) ticks (cdr keys)))))
            ((and tick (< ticks most-ticks))
             (then 'tick (%worded "Tick {1}" (number->string (+ ticks 1)))
                   (lambda () (moment (handle tick world) (+ ticks 1) keys))))
            (else (out-of-time world ticks))))

    (for-each (lambda (clause)
                (unless (memq (car clause) %clause-names)
                  (error (format "big-bang has no clause ~a" (car clause)))))
              clauses)
    (unless draw (error "big-bang needs a to-draw clause"))
    (moment first-world 0 (map (lambda (press) (cons (car press) (%key-for (cdr press)))) (%key-presses)))))

(%start-worlds-with %first-moment)

(define-syntax-rule (animate scene-at) (big-bang 0 (on-tick add1) (to-draw scene-at)))
(define-syntax-rule (run-simulation scene-at) (animate scene-at))

(define (run-movie rate scenes)
  (unless (null? scenes)
    (big-bang scenes (on-tick cdr rate) (to-draw car) (stop-when (lambda (left) (null? (cdr left))))))
  '())

(define-syntax-rule (launch-many-worlds world ...) (values world ...))
(define-syntax-rule (universe . parts) (error "universe is refused: a program cannot use the network"))

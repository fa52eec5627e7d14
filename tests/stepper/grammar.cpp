#include "grammar.h"

#include <vector>

namespace grasp {
namespace {

constexpr Production kLeaves[] = {
    {'N', "{#}"},
    {'B', "#t"},
    {'B', "#f"},
    {'S', "'{?}"},
    {'S', "(quote {?})"},
    {'S', "(#%quote {?})"},
    {'L', "'()"},
    {'L', "'({#} {#})"},
    {'L', "'({#} {#} {#})"},
    {'L', "(#%list {#})"},
    {'V', "#({#} {#})"},
    {'D', "\"a \\\"b\\\"\""},
    {'D', "#\\a"},
    {'D', "-2/3"},
    {'D', "0.1"},
    {'D', "'({?} ({?} . {#}) #({?}))"},
    {'D', "''{?}"},
    {'D', "'`({?} ,{?})"},
    {'F', "-"},
    {'F', "abs"},
    {'F', "add1"},
    {'F', "(#%lambda ({x=N}) {x})"},
    {'G', "+"},
    {'G', "max"},
    {'G', "#%-"},
    {'H', "#%values"},
    {'M', "(list - abs)"},
    {'M', "(#%list #%abs)"},
};

constexpr Production kCompounds[] = {
    // Conditionals and sequences.
    {'T', "(if {B} {T} {T})"},
    {'T', "(if {U} {T} {T})"},
    {'T', "(cond ({B} {T}) ({B} {U} {T}) (else {T}))"},
    {'T', "(cond ({B} {T}) ({N} => (lambda ({x=N}) {T x})))"},
    {'T', "(cond ((memv {N} {L}) => (lambda ({x=L}) {T x})) (#t {T}))"},
    {'N', "(cond ({B} {N}) ({N}))"},
    {'T', "(case {N} ((0 1 2) {T}) ((3) {U} {T}) (else {T}))"},
    {'T', "(case {S} (({?} {?}) {T}) (else => (lambda ({x=S}) {T x})))"},
    {'T', "(and {N} {L} {T})"},
    {'T', "(or (and {B} {T}) {T})"},
    {'T', "(when {N} {U} {T})"},
    {'T', "(unless (not {L}) {T})"},
    {'D', "(when {B} {D})"},
    {'D', "(unless {B} {D})"},
    {'D', "(if {B} {D})"},
    {'T', "(begin {U} {W} {T})"},

    // Bindings.
    {'T', "(let (({x=U} {U})) {T x})"},
    {'T', "(let (({x=U} {U}) ({y=W} {W})) {T x y})"},
    {'T', "(let (({f=F} {F})) (let (({x=U} {U f})) {W f x} {T f x}))"},
    {'T', "(let* (({x=U} {U}) ({y=W} {W x})) {T x y})"},
    {'T', "(let* (({x=U} {U}) ({y=W} {W x}) ({x} {U x y})) {T x y})"},
    {'T',
     "(letrec (({f=F} (lambda ({n=N}) (if (< 0 {n} 3) ({g} (- {n} 1)) {N n -f -g})))"
     " ({g=F} (lambda ({n}) ({f} {n})))) {T f g})"},
    {'T', "(letrec* (({x=U} {U -x -y}) ({y=W} {W x -y})) {T x y})"},
    {'T', "(let {f=F} (({n=N} 2) ({x=T} {T})) (if (= {n} 0) {x} ({f} (- {n} 1) {T n x -f})))"},
    {'T', "(do (({n=N} 0 (+ {n} 1)) ({x=U} {U} {U n x})) ((= {n} 2) {T n x}))"},
    {'T', "(do (({x=U} {U}) ({n=N} 1 (- {n} 1))) ((zero? {n}) {W n x} {T n x}) {W n x})"},
    {'D', "(do (({n=N} 0 (+ {n} 1))) ((= {n} 1)) {U n})"},

    // Internal definitions.
    {'T', "(let () (define {x=U} {U -x -y}) (define {y=W} {W x -y}) {T x y})"},
    {'T', "(let () (define ({f=F} {n=N}) {N n x -f}) (define {x=U} {U -x -f}) {T f x})"},
    {'T', "(let () (define (({h=H} {f=F}) {n=N}) {N f n -h}) {T h})"},
    {'T', "(let () (define ({f=F} {n=N}) {N n -f -m}) (define {m=M} (list {f})) {T m -f})"},
    {'T', "(let () (begin (define {x=U} {U -x -y})) {W x -y} (define {y=W} {W x -y}) {T x y})"},
    {'T', "(let () (define-values ({x=U} . {y=L}) (values {U -x -y} {#})) {T x y})"},
    {'T', "((lambda ({x=U}) (define {y=W} {W x -y}) {T x y}) {U})"},
    {'T', "(local [(define {x=U} {U -x -f}) (define ({f=F} {n=N}) {N n x -f})] {T x f})"},

    // Procedures and several values.
    {'T', "((lambda ({x=U} {y=W}) {T x y}) {U} {W})"},
    {'T', "((λ ({x=U} . {y=L}) {T x y}) {U} {N} {N})"},
    {'T', "(((lambda ({x=U}) (lambda ({y=W}) {T x y})) {U}) {W})"},
    {'T', "(apply (lambda {x=L} {T x}) {N} {L})"},
    {'T', "((case-lambda (({x=U}) {T x}) (({x} {y=W}) {T x y})) {U} {W})"},
    {'T', "(let-values ((({x=U} {y=W}) (values {U} {W})) ({z=L} (values {N}))) {T x y z})"},
    {'T', "(let*-values ((({x=L} {y=L}) (partition odd? {L})) (({z=U}) {U x y})) {T x y z})"},
    {'T', "(receive ({x=U} . {y=L}) (values {U} {N}) {T x y})"},
    {'T', "(call-with-values (lambda () (values {U} {W})) (lambda ({x=U} {y=W}) {T x y}))"},
    {'T', "(car (list (values {T} {U})))"},
    {'F', "(lambda ({x=N}) {N x})"},
    {'F', "(λ ({x=N}) {U x} {N x})"},
    {'F', "(case-lambda (() {U}) (({x=N} . {y=L}) {N x y}))"},
    {'F', "({H} {F})"},
    {'F', "(compose {F} {F})"},
    {'F', "(car {M})"},
    {'G', "(lambda ({x=N} {y=N}) {N x y})"},
    {'H', "(lambda ({f=F}) {F f})"},
    {'H', "(lambda ({f=F}) (lambda ({x=N}) ({f} {N f x})))"},
    {'M', "(list {F} {F})"},
    {'M', "(cons {F} {M})"},
    {'M', "(map {H} {M})"},
    {'N', "({F} {N})"},
    {'N', "({F} ({F} {N}))"},
    {'N', "({G} {N} {N})"},

    // Higher-order procedures of the library.
    {'L', "(map {F} {L})"},
    {'L', "(map {G} {L} {L})"},
    {'L', "(map (lambda ({f=F}) ({f} {N f})) {M})"},
    {'L', "(filter (lambda ({x=N}) {B x}) {L})"},
    {'L', "(build-list 2 {F})"},
    {'L', "(sort {L} <)"},
    {'L', "(append-map (lambda ({x=N}) {L x}) {L})"},
    {'N', "(fold-left {G} {N} {L})"},
    {'N', "(foldl {G} {N} {L})"},
    {'N', "(foldr {G} {N} {L})"},
    {'N', "(reduce {G} {N} {L})"},
    {'T', "(fold (lambda ({x=N} {y=T}) {T x y}) {T} {L})"},
    {'T', "(fold-right (lambda ({x=N} {y=T}) {T x y}) {T} {L})"},
    {'T', "(begin (for-each {F} {L}) {T})"},

    // Records.
    {'T',
     "(let () (define-record-type duo ({m=-} b a) {p=-} (a {a=-}) (b {b=-}))"
     " (define {r=-} ({m} {U -m -p -a -b -r} {T -m -p -a -b -r}))"
     " (if ({p} {r}) ({a} {r}) ({b} {r})))"},
    {'T',
     "(local [(define-struct cell (item)) (define {g=-} cell-item)]"
     " ({g} (make-cell {T -g})))"},
    {'T', "(let () (struct wrap (item)) (car (map wrap-item (list (wrap {T})))))"},
    {'T', "(posn-y (make-posn {U} {T}))"},

    // Data.
    {'N', "(+ {N} {N})"},
    {'N', "(* 2 {N})"},
    {'N', "(length {L})"},
    {'N', "(vector-ref {V} 1)"},
    {'B', "(< {N} {N})"},
    {'B', "(null? {L})"},
    {'B', "(eq? {S} {S})"},
    {'B', "(equal? {D} {D})"},
    {'B', "(procedure? {U})"},
    {'B', "(or {B} {B} {B})"},
    {'B', "(and {B} {B})"},
    {'S', "(string->symbol (symbol->string {S}))"},
    {'T', "(car (cons {T} {U}))"},
    {'T', "(cdr (cons {U} {T}))"},
    {'T', "(vector-ref (vector {U} {T}) 1)"},
    {'T', "(cadr (assq 'b `((a ,{U}) (b ,{T}))))"},
    {'L', "(list {N} {N})"},
    {'L', "(cons {N} {L})"},
    {'L', "(append {L} {L})"},
    {'L', "(reverse {L})"},
    {'L', "(vector->list {V})"},
    {'L', "`({#} ,{N} ,@{L})"},
    {'L', "`(,@{L} {#} . ,{L})"},
    {'V', "(vector {N} {N})"},
    {'V', "`#({#} ,{N} ,@{L})"},
    {'D', "(list {S} {D} {B})"},
    {'D', "(list {N} {L} {V})"},
    {'D', "(cons {S} {D})"},
    {'D', "`(x ,{D} `(y ,(z ,{D})))"},
};

constexpr std::string_view kMacroDefinitions =
    "(define-syntax either (syntax-rules () ((_ a) a)"
    " ((_ a b ...) (let ((x a)) (if x x (either b ...))))))\n"
    "(define-syntax with (syntax-rules (in) ((_ in body) body)"
    " ((_ (name value) more ... in body) ((lambda (name) (with more ... in body)) value))))\n"
    "(define-syntax-rule (table y (x ...) ...) (list (list 'y x ...) ...))\n"
    "(define-syntax-rule (each (f ...) (x ...)) (list (f x ...) ...))\n"
    "(define-syntax-rule (define-via name value) (begin (define y value) (define name y)))\n"
    "(define-syntax-rule (define-applier name f)"
    " (define-syntax-rule (name x (... ...)) (f x (... ...))))\n"
    "(define-applier gather list)\n"
    "(define-syntax-rule (exchange! a b) (let ((x a)) (set! a b) (set! b x)))\n";
constexpr std::string_view kTemplateNames[] = {"let", "if", "lambda", "list", "quote", "begin"};

constexpr Production kMacroCompounds[] = {
    {'T', "(either #f (and {B} {T}) {T})"},
    {'T', "(let (({x=T} {T})) (either #f {x}))"},
    {'T', "(with ({x=U} {U}) in {T x})"},
    {'T', "(with ({x=U} {U}) ({y=W} {W x}) in {T x y})"},
    {'T', "(let () (define-via {x=U} {U -x -y}) (define-via {y=W} {W x -y}) {T x y})"},
    {'D', "(table {?} ({N} {D}) () ({S}))"},
    {'L', "(each ({G} {G}) ({N} {N}))"},
    {'L', "(gather {N} {N})"},

    {'T', "(force (delay {T}))"},
    {'T', "(let (({p=-} (delay-force (delay {T})))) (force {p}) (force {p}))"},
    {'T', "(stream-car (stream-cdr (cons-stream {N} (cons-stream {T} (error \"lazy\")))))"},
    {'N', "(eval `(either #f (* 2 ,{N})) (interaction-environment))"},
    {'D', "(eval (list 'quote {D}) (interaction-environment))"},
    {'T', "(guard ({x=S} ((symbol? {x}) {T x})) {U} (+ 1 (raise {S})))"},
    {'T', "(guard ({x=N} (else {T x})) (guard ({y=-} ((symbol? {y}) {U -y})) (raise {N})))"},
    {'T', "(guard ({x=-} (#f {U -x})) {T})"},
};

constexpr Production kEffectCompounds[] = {
    // Assignment and mutation.
    {'T', "(let (({x=T} {T})) (set! {x} {T x}) {U x} {x})"},
    {'T', "(let (({x=U} {U}) ({y=U} {U})) (exchange! {x} {y}) {T x y})"},
    {'T', "(let* (({x=N} {N}) ({f=F} (lambda ({n=N}) (set! {x} (+ {x} {n})) {x}))) {T x f})"},
    {'T', "(let () (define {x=N} 0) (define ({f=F} {n=N}) (set! {x} {n}) 1) {U x f} {T x f})"},
    {'T', "(let (({x=N} {N})) (fluid-let (({x} {N x})) {U x}) {T x})"},
    {'F', "(let (({x=N} {N})) (lambda ({n=N}) (set! {x} (- {N x n} {x})) {x}))"},
    {'F',
     "(let (({v=-} (vector 0))) (lambda ({n=N}) (let (({y=N} (vector-ref {v} 0)))"
     " (vector-set! {v} 0 {n}) {y})))"},
    {'L',
     "(do (({n=N} 0 (+ {n} 1)) ({m=-} '() (cons (lambda () {n}) {m})))"
     " ((> {n} 2) (map (lambda ({f=-}) ({f})) {m})) (set! {n} (+ {n} 1)))"},
    {'L',
     "(let* (({x=-} (list {N} {N})) ({y=-} (cons 0 {x})))"
     " (set-car! {x} {N -x -y}) (set-cdr! (cdr {x}) {L -x -y}) {y})"},
    {'N', "(let (({x=-} (list {N} {N}))) (set-cdr! (cdr {x}) {x}) (list-ref {x} 5))"},
    {'D', "(let (({x=-} (make-string 2 #\\a))) (string-set! {x} 1 #\\b) {x})"},

    // Output, which also tells in what order all the rest was done.
    {'T', "(begin (display {D}) {T})"},
    {'T', "(begin (write {D}) (newline) {T})"},
    {'N', "(let (({n=N} {N})) (display {n}) {n})"},
    {'F', "(lambda ({n=N}) (write {n}) {N n})"},
    {'D', "(with-output-to-string (lambda () (write {L}) {U}))"},
    {'T', "(let (({p=-} (delay (begin (display 'once) {T})))) {U -p} (force {p}) (force {p}))"},

    // Local macros.
    {'T', "(let-syntax (({m=-} (syntax-rules () ((_) {T})))) (let (({x=U} {U -m})) ({m})))"},
    {'T',
     "(let (({x=N} {N})) (letrec-syntax (({m=-} (syntax-rules () ((_) (set! {x} 7))"
     " ((_ {y=-}) (begin ({m}) {y}))))) ({m} {T x -m})))"},
    {'T', "(let () (define-syntax-rule ({m=-} {y=-}) (define {y} 1)) ({m} {x=N}) {T x -m})"},
    {'T', "(let () (define-applier {m=-} {F -m}) ({m} {N -m}) {T -m})"},

    // Jumps.
    {'T', "(call/cc (lambda ({k=-}) (+ {N -k} ({k} {T -k}))))"},
    {'T',
     "(let (({n=N} 0) ({k=-} #f)) (let (({x=U} (call/cc (lambda ({y=-}) (set! {k} {y})"
     " {U n -k -y})))) (set! {n} (+ {n} 1)) (if (< {n} 2) ({k} {U n x -k}) {T n x -k})))"},
    {'T', "(dynamic-wind (lambda () (display {N})) (lambda () {T}) (lambda () (display 'out)))"},
    {'T',
     "(call/cc (lambda ({k=-}) (dynamic-wind (lambda () (display 'in))"
     " (lambda () ({k} {T -k})) (lambda () (display {#})))))"},
    {'T',
     "(let (({k=-} (dynamic-wind (lambda () (display {N})) (lambda () (call/cc list))"
     " (lambda () (display 'out))))) (if {k} ((car {k}) #f) {T -k}))"},
    // Guile 3.0.8 ignores a handler that is installed inside another, so these have no holes.
    {'N', "(with-exception-handler - (lambda () (+ {N} (raise-continuable {N}))))"},
    {'T',
     "(let (({x=T} {T})) (call/cc (lambda ({k=-}) (with-exception-handler"
     " (lambda ({y=-}) ({k} {x})) (lambda () (vector-ref {V x -k} 99))))))"},
    {'T',
     "(guard ({x=N} (#t {T x})) (dynamic-wind list (lambda () (raise {N}))"
     " (lambda () (display 'out))))"},
    {'T',
     "(let* (({p=-} (make-parameter {N} -)) ({f=F} (lambda ({n=N}) (+ {n} ({p})))))"
     " (parameterize (({p} {N f -p})) (display ({f} 0)) {T f -p}))"},
    {'T',
     "(let* (({x=N} (amb 0 1 2)) ({y=N} (amb 1 2))) (display {x})"
     " (require (= (+ {x} {y}) 3)) {T x y})"},
    {'N', "(let (({p=-} (make-parameter 1))) (+ (parameterize (({p} {N -p})) ({p})) ({p})))"},
    {'T', "(let (({x=N} (amb 0 1 2))) (if (< {x} 1) (amb) {T x}))"},
};

constexpr Production kEffectDefinitions[] = {
    {0, "(define {x=N} {N})\n(set! {x} (+ {x} 1))"},
    {0, "(define {f=F} (let (({x=N} 0)) (lambda ({n=N}) (set! {x} (+ {x} {n})) {x})))"},
};

constexpr Production kDefinitions[] = {
    {0, "(define {x=U} {U})"},
    {0, "(define {f=F} {F})"},
    {0, "(define ({f=F} {n=N}) {N n})"},
    {0, "(define ({g=G} {x=N} {y=N}) (define {z=U} {U x y -z}) {N x y z})"},
    {0, "(define (({h=H} {f=F}) {n=N}) {N f n})"},
    // Until a keyword has been redefined, Guile takes a recursive call for the keyword's form.
    {0, "(define {f=F} #f)\n(define ({f} {n=N}) (if (< 0 {n} 4) (+ ({f} (- {n} 1)) {n}) {N n}))"},
    {0, "(define {f=F} {F})\n(define {f} (let (({g=F} {f})) (lambda ({n=N}) ({g} {N n g}))))"},
    {0, "(define-values ({x=U}) {U})"},
    {0, "(begin (define {x=U} {U}))"},
};

constexpr std::string_view kNames[] = {
    "x",    "x",      "x",   "y",    "y",     "f",    "f",    "x_1",   "x_1",        "x_2",
    "f_1",  "x_1_1",  "if",  "list", "quote", "else", "=>",   "let",   "lambda",     "define",
    "cons", "begin",  "car", "+",    "-",     "map",  "void", "cond",  "quasiquote", "unquote",
    "do",   "vector", "abs", "let*", "fold",  "if_1", "or",   "apply", "values",     "unless",
};

std::span<const Production> compound_productions(Level level) {
  // What a level adds is listed more than once, so that most of its programs use it.
  static const std::vector<Production> tables[] = {
      joined({kCompounds}), joined({kCompounds, kMacroCompounds, kMacroCompounds, kMacroCompounds}),
      joined({kCompounds, kMacroCompounds, kEffectCompounds, kEffectCompounds, kEffectCompounds})};
  return tables[static_cast<int>(level)];
}

std::span<const Production> definition_productions(Level level) {
  static const std::vector<Production> all = joined({kDefinitions, kEffectDefinitions});
  return level == Level::Effects ? all : std::span<const Production>(kDefinitions);
}

}  // namespace

std::vector<Production> joined(std::initializer_list<std::span<const Production>> tables) {
  std::vector<Production> all;
  for (const auto table : tables) all.insert(all.end(), table.begin(), table.end());
  return all;
}

Grammar scheme_grammar(Level level) {
  Grammar grammar{kLeaves, compound_productions(level), definition_productions(level), kNames};
  if (level == Level::Pure) return grammar;
  grammar.preamble = kMacroDefinitions;
  grammar.template_names = kTemplateNames;
  return grammar;
}

}  // namespace grasp

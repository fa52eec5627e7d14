#include "grammar.h"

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

}  // namespace

std::span<const Production> leaf_productions() { return kLeaves; }
std::span<const Production> compound_productions() { return kCompounds; }
std::span<const Production> definition_productions() { return kDefinitions; }
std::span<const std::string_view> variable_names() { return kNames; }

}  // namespace grasp

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <initializer_list>
#include <memory>
#include <regex>
#include <set>

#include "runtime/numbers/numbers.h"
#include "runtime/primitive.h"
#include "runtime/text/write.h"
#include "syntax/reading/reader.h"
#include "syntax/spelling/atoms.h"

namespace grasp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const PrimitiveSpec& primitive_named(std::string_view name) {
  for (const Family& family : primitive_families()) {
    const auto found = std::ranges::find(family.primitives, name, &PrimitiveSpec::name);
    if (found != family.primitives.end()) return *found;
  }
  throw std::logic_error("no primitive is named " + std::string(name));
}

Value datum(const Term& term, NodeId id) {
  const std::string& text = term[id].text;
  if (term[id].kind == Kind::Number) return parse_number(text);
  if (term[id].kind == Kind::String) return make<String>(string_content(text));
  if (term[id].kind == Kind::Character) return make<Character>(character_content(text));
  if (term[id].kind == Kind::Boolean) return make<Boolean>(boolean_content(text));
  if (term[id].kind == Kind::Symbol) return symbol(symbol_content(text));
  if (term[id].kind == Kind::Prefixed) return datum(term, term.elements(id)[1]);
  std::vector<Value> items;
  for (NodeId element : term.elements(id)) items.push_back(datum(term, element));
  return text == "(" ? list_of(items, make<Null>()) : make<Vector>(items);
}

// Also checks, of every call, that a number returned is not one of those given.
Value evaluate(const Term& term, NodeId id, RuntimeState& runtime) {
  if (term[id].text != "(") return datum(term, id);
  const std::vector<NodeId> parts = term.elements(id);
  const PrimitiveSpec& primitive = primitive_named(term[parts[0]].text);
  std::vector<Value> args;
  for (NodeId part : std::span(parts).subspan(1)) args.push_back(evaluate(term, part, runtime));
  if (!primitive.arity.accepts(args.size())) throw std::logic_error("wrong argument count");
  Call call{primitive.name, args, runtime};
  Value result = primitive.run(call);
  EXPECT_FALSE(is_number(result) && std::ranges::count(args, result) > 0) << primitive.name;
  return result;
}

std::string outcome_in(RuntimeState& runtime, const std::string& call) {
  const Term term = read_all(std::make_shared<Source>(Source{"test", call})).at(0);
  try {
    return write_value(evaluate(term, 0, runtime), runtime.limits.max_length);
  } catch (const SchemeError& error) {
    return std::string("error: ") + error.what();
  } catch (const LimitError& error) {
    return std::string("limit: ") + error.what();
  }
}

std::string outcome(const std::string& call, const Limits& limits) {
  RuntimeState runtime{.limits = limits};
  return outcome_in(runtime, call);
}

/// A call, and what it prints or fails with.
struct Row {
  const char* call;
  const char* expected;
};

void expect_rows(std::initializer_list<Row> rows, const Limits& limits = {}) {
  for (const Row& row : rows) EXPECT_EQ(outcome(row.call, limits), row.expected) << row.call;
}

TEST(Arithmetic, GivesTheTrueRemainderOfAHugeFloat) {
  expect_rows({{"(remainder -1e22 7)", "-4.0"}, {"(modulo -1e22 7)", "3.0"}});
}

// The values from here to the dialects are the ones that Guile 3.0 prints.

TEST(Arithmetic, MovesUpAndDownTheTower) {
  expect_rows({
      {"(+)", "0"},
      {"(*)", "1"},
      {"(+ 7)", "7"},
      {"(- 7)", "-7"},
      {"(/ 4)", "1/4"},
      {"(+ 1 2 3)", "6"},
      {"(- 10 1 2)", "7"},
      {"(/ 6 4)", "3/2"},
      {"(/ 6 -3)", "-2"},
      {"(+ 1/3 1/6)", "1/2"},
      {"(exact-integer? (* 2/3 3/2))", "#t"},
      {"(+ .1 .2)", "0.30000000000000004"},
      {"(+ 1/2 .25)", "0.75"},
      {"(* 0 1.5)", "0.0"},
      {"(- 0.0)", "-0.0"},
      {"(/ 1 0.0)", "+inf.0"},
      {"(/ 0 0.0)", "+nan.0"},
      {"(abs 5)", "5"},
      {"(abs -1/2)", "1/2"},
      {"(abs -0.0)", "0.0"},
      {"(square 1.5)", "2.25"},
  });
}

TEST(Arithmetic, CrossesTheEdgeOfAFixnum) {
  expect_rows({
      {"(+ 9223372036854775807 1)", "9223372036854775808"},
      {"(- -9223372036854775808 1)", "-9223372036854775809"},
      {"(- -9223372036854775808)", "9223372036854775808"},
      {"(abs -9223372036854775808)", "9223372036854775808"},
      {"(* 4294967296 4294967296)", "18446744073709551616"},
      {"(/ -9223372036854775808 -1)", "9223372036854775808"},
      {"(quotient -9223372036854775808 -1)", "9223372036854775808"},
      {"(modulo -9223372036854775808 -1)", "0"},
      {"(eqv? (- (expt 2 64) (expt 2 64)) 0)", "#t"},
  });
}

TEST(Arithmetic, ComparesTrueValues) {
  expect_rows({
      {"(< 1 2 3)", "#t"},
      {"(< 1 3 2)", "#f"},
      {"(<= 1 1 2)", "#t"},
      {"(> 1/2 1/3)", "#t"},
      {"(>= 2 2.0 3)", "#f"},
      {"(= 1/2 .5)", "#t"},
      {"(= 1/10 .1)", "#f"},
      {"(= 9007199254740993 9007199254740992.0)", "#f"},
      {"(< (expt 10 400) +inf.0)", "#t"},
      {"(= +nan.0 +nan.0)", "#f"},
      {"(>= 1 +nan.0)", "#f"},
      {"(max 3 2.0)", "3.0"},
      {"(max 1 5/2)", "5/2"},
      {"(min 1 +nan.0 0)", "+nan.0"},
      {"(min 0.0 -0.0)", "-0.0"},
  });
}

TEST(Arithmetic, ClassifiesNumbers) {
  expect_rows({
      {"(number? 'a)", "#f"},
      {"(complex? 1)", "#t"},
      {"(real? 1.5)", "#t"},
      {"(rational? +inf.0)", "#f"},
      {"(integer? 2.0)", "#t"},
      {R"((integer? "2"))", "#f"},
      {"(exact-integer? 2.0)", "#f"},
      {"(exact? 1/2)", "#t"},
      {"(inexact? 1/2)", "#f"},
      {"(finite? (expt 10 400))", "#t"},
      {"(infinite? +nan.0)", "#f"},
      {"(nan? +nan.0)", "#t"},
      {"(odd? -3)", "#t"},
      {"(even? 4.0)", "#t"},
      {"(odd? (expt 3 50))", "#t"},
      {"(zero? -0.0)", "#t"},
      {"(positive? (expt 1/10 400))", "#t"},
      {"(negative? +nan.0)", "#f"},
  });
}

TEST(Arithmetic, DividesIntegers) {
  expect_rows({
      {"(quotient -7 2)", "-3"},
      {"(remainder -7 2)", "-1"},
      {"(modulo -7 2)", "1"},
      {"(modulo 7 -2)", "-1"},
      {"(modulo 7.0 2)", "1.0"},
      {"(modulo (- (expt 10 20)) 7)", "5"},
      {"(floor/ -7 2)", "-4 1"},
      {"(truncate/ -7 2.0)", "-3.0 -1.0"},
      {"(floor-quotient -8 2)", "-4"},
      {"(floor-remainder -8 2)", "0"},
      {"(truncate-quotient (expt 10 20) -7)", "-14285714285714285714"},
      {"(truncate-remainder (expt 10 20) -7)", "2"},
      {"(gcd)", "0"},
      {"(gcd -4)", "4"},
      {"(gcd 4.0 6)", "2.0"},
      {"(lcm)", "1"},
      {"(lcm 4 -6 10)", "60"},
  });
}

TEST(Arithmetic, Rounds) {
  expect_rows({
      {"(floor -7/2)", "-4"},
      {"(ceiling -7/2)", "-3"},
      {"(truncate -3.7)", "-3.0"},
      {"(round 2.5)", "2.0"},
      {"(round 7/2)", "4"},
      {"(round -5/2)", "-2"},
      {"(round 3)", "3"},
      {"(numerator 6/4)", "3"},
      {"(denominator 0.125)", "8.0"},
      {"(rationalize 3/10 1/10)", "1/3"},
      {"(rationalize -.3 1/10)", "-0.3333333333333333"},
      {"(rationalize 1/4 1)", "0"},
      {"(exact 0.1)", "3602879701896397/36028797018963968"},
      {"(inexact->exact 1e20)", "100000000000000000000"},
      {"(exact->inexact 1/10)", "0.1"},
      {"(inexact 18446744073709553665)", "18446744073709556000.0"},
      {"(inexact (/ (expt 10 400) (+ (expt 10 399) 1)))", "10.0"},
      {"(inexact (expt 2 1024))", "+inf.0"},
      {"(inexact (* 3 (expt 2 -1075)))", "1.0e-323"},
  });
}

TEST(Arithmetic, TakesPowersAndRoots) {
  expect_rows({
      {"(expt 0 0)", "1"},
      {"(expt 2 100)", "1267650600228229401496703205376"},
      {"(expt -2/3 -3)", "-27/8"},
      {"(expt 2.5 2)", "6.25"},
      {"(expt 2.5 0)", "1"},
      {"(expt 1.1 100)", "13780.612339822364"},
      {"(expt 4 1/2)", "2.0"},
      {"(expt -8 2.0)", "64.0"},
      {"(expt -1 (+ (expt 10 30) 1))", "-1"},
      {"(sqrt 16)", "4"},
      {"(sqrt 1/4)", "1/2"},
      {"(sqrt 2)", "1.4142135623730951"},
      {"(sqrt 16.0)", "4.0"},
      {"(sqrt (expt 10 401))", "3.1622776601683794e200"},
      {"(exact-integer-sqrt 17)", "4 1"},
      {"(exp 1)", "2.718281828459045"},
      {"(log 1)", "0.0"},
      {"(log 8 2)", "3.0"},
      {"(log 2/3)", "-0.4054651081081644"},
      {"(log (expt 10 400))", "921.0340371976182"},
      {"(sin 0)", "0"},
      {"(cos 0)", "1"},
      {"(tan 1)", "1.5574077246549023"},
      {"(asin 1)", "1.5707963267948966"},
      {"(acos 1)", "0"},
      {"(atan 1)", "0.7853981633974483"},
      {"(atan 0 -1)", "3.141592653589793"},
  });
}

TEST(Numbers, PrintInTheShortestForm) {
  expect_rows({
      {"2.", "2.0"},
      {"1e-3", "0.001"},
      {"1e-4", "1.0e-4"},
      {"1e-7", "1.0e-7"},
      {"1e6", "1000000.0"},
      {"1e7", "1.0e7"},
      {"12345000.", "12345000.0"},
      {"123450000.", "1.2345e8"},
      {"1e21", "1.0e21"},
      {"1e23", "1.0e23"},
      {"5e-324", "5.0e-324"},
      {"1.7976931348623157e308", "1.7976931348623157e308"},
      {"-inf.0", "-inf.0"},
      {"(number->string -255 16)", R"("-ff")"},
      {"(number->string 5/3 2)", R"("101/11")"},
      {"(number->string 255.5 16)", R"("ff.8")"},
      {"(number->string .03125 2)", R"("1.0e-101")"},
  });
}

TEST(Numbers, AreParsed) {
  expect_rows({
      {"#xFF", "255"},
      {"#b-101/11", "-5/3"},
      {"#e1.25", "5/4"},
      {"#x#i10", "16.0"},
      {"#e1e3", "1000"},
      {"+.5E1", "5.0"},
      {"-0.0", "-0.0"},
      {"+NaN.0", "+nan.0"},
      {"2.4703282292062328e-324", "5.0e-324"},
      {R"((string->number "ff" 16))", "255"},
      {R"((string->number "#d10" 2))", "10"},
      {R"((string->number "1e2" 16))", "482"},
      {R"((string->number "2" 2))", "#f"},
      {R"((string->number "12#.#"))", "120.0"},
      {R"((string->number "#e1#/4"))", "5/2"},
      {R"((string->number "1#.5"))", "#f"},
      {R"((string->number ""))", "#f"},
      {R"((string->number "-"))", "#f"},
      {R"((string->number "."))", "#f"},
      {R"((string->number "1e"))", "#f"},
      {R"((string->number "1/0"))", "#f"},
      {R"((string->number "1/-2"))", "#f"},
      {R"((string->number "1 "))", "#f"},
      {R"((string->number "#x#x1"))", "#f"},
      {R"((string->number "#e+inf.0"))", "#f"},
      {R"((string->number "pi"))", "#f"},
  });
}

TEST(Equivalence, ComparesAtomsByContentAndTheRestByIdentity) {
  expect_rows({
      {"(eq? 'a 'a)", "#t"},
      {"(eq? 'a 'b)", "#f"},
      {"(eq? '() '())", "#t"},
      {"(eq? #f (not 1))", "#t"},
      {R"((eqv? #\a #\a))", "#t"},
      {"(eqv? 2 2.0)", "#f"},
      {"(eqv? 1/2 2/4)", "#t"},
      {"(eqv? (expt 2 70) (expt 2 70))", "#t"},
      {"(eqv? 0.0 -0.0)", "#f"},
      {"(eqv? +nan.0 (/ 0. 0.))", "#t"},
      {"(eq? '(1) '(1))", "#f"},
      {R"((eqv? "a" "a"))", "#f"},
      {R"((equal? '(1 #("a" (b))) '(1 #("a" (b)))))", "#t"},
      {R"((equal? '(1 "a") '(1 "b")))", "#f"},
      {"(equal? '#(1) '#(1 2))", "#f"},
      {"(equal? '(1) '(1.0))", "#f"},
      {"(not '())", "#f"},
      {"(boolean? #f)", "#t"},
      {"(procedure? 'car)", "#f"},
  });
}

TEST(Lists, AreBuiltAndMeasured) {
  expect_rows({
      {"(xcons 1 2)", "(2 . 1)"},
      {"(cons* 1 2 '(3))", "(1 2 3)"},
      {"(acons 'a 1 '())", "((a . 1))"},
      {"(make-list 2 'a)", "(a a)"},
      {"(list-copy (cons* 1 2 3))", "(1 2 . 3)"},
      {"(iota 3)", "(0 1 2)"},
      {"(iota 3 1 1/2)", "(1 3/2 2)"},
      {"(iota 3 0 .1)", "(0.0 0.1 0.2)"},
      {"(append)", "()"},
      {"(append '(1) '() '(2 3) 4)", "(1 2 3 . 4)"},
      {"(concatenate '((1) (2 3)))", "(1 2 3)"},
      {"(reverse '(1 (2 3) 4))", "(4 (2 3) 1)"},
      {"(append-reverse '(2 1) '(3))", "(1 2 3)"},
      {"(zip '(1 2 3) '(a b) (circular-list 0))", "((1 a 0) (2 b 0))"},
      {"(length '(1 2))", "2"},
      {"(length+ (circular-list 1))", "#f"},
      {"(list? (cons 1 2))", "#f"},
      {"(proper-list? (circular-list 1 2))", "#f"},
      {"(dotted-list? 1)", "#t"},
      {"(circular-list? (cons 0 (circular-list 1)))", "#t"},
  });
}

TEST(Lists, AreTakenApart) {
  expect_rows({
      {"(cadadr '(1 (2 3)))", "3"},
      {"(cdar '((1 2) 3))", "(2)"},
      {"(tenth (iota 10))", "9"},
      {"(last '(1 2 3))", "3"},
      {"(last-pair (cons* 1 2 3))", "(2 . 3)"},
      {"(list-tail '(1 2) 2)", "()"},
      {"(list-ref (cons* 7 8 (circular-list 1 2 3)) 100)", "3"},
      {"(take (circular-list 1 2) 5)", "(1 2 1 2 1)"},
      {"(take-right (cons* 1 2 3) 1)", "(2 . 3)"},
      {"(drop-right '(1 2 3) 1)", "(1 2)"},
      {"(split-at '(1 2 3) 1)", "(1) (2 3)"},
  });
}

TEST(Lists, AreSearched) {
  expect_rows({
      {"(memq 'b '(a b c))", "(b c)"},
      {"(memv '(1) '((1)))", "#f"},
      {"(member '(1) '(0 (1) 2))", "((1) 2)"},
      {"(assv 2 '((1 a) (2 b)))", "(2 b)"},
      {R"((assq "a" '(("a" 1))))", "#f"},
      {R"((assoc "a" '(("a" 1))))", R"(("a" 1))"},
      {"(delete '(1) '((1) 2 (1)))", "(2)"},
      {R"((delete-duplicates '(a 1 (b "c") 1.0 a 1/2 (b "c") 1/2 1 (b "d"))))",
       R"((a 1 (b "c") 1.0 1/2 (b "d")))"},
  });
}

TEST(Symbols, AreNamedByStrings) {
  expect_rows({
      {R"((symbol? "a"))", "#f"},
      {"(symbol->string 'λx)", R"("λx")"},
      {"(symbol-append 'a 'b 'c)", "abc"},
      {"(symbol=? 'a 'a 'b)", "#f"},
      {R"((string->symbol "a|b\\c"))", R"(|a\|b\\c|)"},
      {"(boolean=? #f #f)", "#t"},
  });
}

TEST(Characters, FollowUnicode) {
  expect_rows({
      {R"((char->integer #\λ))", "955"},
      {"(integer->char 0)", R"(#\nul)"},
      {R"((char<? #\a #\b #\b))", "#f"},
      {R"((char-ci=? #\ς #\σ))", "#t"},
      {R"((char-ci<? #\_ #\a))", "#f"},
      {R"((char-upcase #\λ))", R"(#\Λ)"},
      {R"((char-foldcase #\ς))", R"(#\σ)"},
      {R"((char-alphabetic? #\漢))", "#t"},
      {R"((char-numeric? #\½))", "#f"},
      {R"((char-whitespace? #\xa0))", "#t"},
      {R"((char-upper-case? #\Ж))", "#t"},
      {R"((char-lower-case? #\1))", "#f"},
      {R"((digit-value #\x663))", "3"},
  });
}

TEST(Strings, AreBuiltAndCut) {
  expect_rows({
      {R"((make-string 2 #\λ))", R"("λλ")"},
      {R"((string #\a #\xb #\x200b #\"))", R"("a\v\u200b\"")"},
      {R"((string-length "λ漢"))", "2"},
      {R"((string-ref "λ漢" 1))", R"(#\漢)"},
      {R"((substring "hello" 1 3))", R"("el")"},
      {R"((string-append "a" "" "bc"))", R"("abc")"},
      {R"((string->list "abc" 1))", R"((#\b #\c))"},
      {R"((list->string '(#\a #\b)))", R"("ab")"},
      {R"((string-join '("a" "" "b") ", "))", R"("a, , b")"},
      {R"((string-split "a,,b," #\,))", R"(("a" "" "b" ""))"},
      {R"((string-reverse "abc"))", R"("cba")"},
      {R"((string-pad "abc" 2))", R"("bc")"},
      {R"((string-pad "7" 3 #\0))", R"("007")"},
      {R"((string-pad-right "abc" 4))", R"("abc ")"},
      {R"((string-trim " a "))", R"("a ")"},
      {R"((string-trim-both " a b "))", R"("a b")"},
      {R"((string-upcase "straße"))", R"("STRASSE")"},
      {R"((string-downcase "ΣΑΣ"))", R"("σας")"},
  });
}

TEST(Strings, AreComparedAndSearched) {
  expect_rows({
      {R"((string<? "a" "ab" "b"))", "#t"},
      {R"((string=? "a" "a" "A"))", "#f"},
      {R"((string-ci=? "Λx" "λX"))", "#t"},
      {R"((string-null? ""))", "#t"},
      {R"((string-index "abca" #\a 1))", "3"},
      {R"((string-index "abc" #\z))", "#f"},
      {R"((string-contains "aabaabaaa" "aabaaa"))", "3"},
      {R"((string-contains "" ""))", "0"},
      {R"((string-prefix? "a" "ab"))", "#t"},
      {R"((string-suffix? "a" "ab"))", "#f"},
  });
}

TEST(Vectors, HoldValuesOrBytes) {
  expect_rows({
      {"(make-vector 2 'a)", "#(a a)"},
      {"(vector-ref (vector 'a 'b) 1)", "b"},
      {"(vector-length '#())", "0"},
      {"(vector-copy '#(1 2 3) 1 2)", "#(2)"},
      {"(vector-append '#(1) '#(2 3))", "#(1 2 3)"},
      {"(vector->list '#(1 2 3) 1)", "(2 3)"},
      {"(list->vector '(1 2))", "#(1 2)"},
      {R"((vector->string '#(#\a #\b)))", R"("ab")"},
      {R"((string->vector "abc" 1 2))", R"(#(#\b))"},
      {"(bytevector-append (bytevector 1) (make-bytevector 2 255))", "#u8(1 255 255)"},
      {"(bytevector-u8-ref (bytevector 1 2) 1)", "2"},
      {"(bytevector-copy (bytevector 1 2) 1)", "#u8(2)"},
      {R"((string->utf8 "aλ" 1))", "#u8(206 187)"},
      {"(utf8->string (bytevector 97 206 187))", R"("aλ")"},
  });
}

TEST(Bitwise, WorksInTwosComplement) {
  expect_rows({
      {"(logand)", "-1"},
      {"(logand -2 (+ (expt 2 70) 3))", "1180591620717411303426"},
      {"(logior 5 3)", "7"},
      {"(logxor 5 -3)", "-8"},
      {"(lognot 5)", "-6"},
      {"(ash 3 70)", "3541774862152233910272"},
      {"(ash -5 -1)", "-3"},
      {"(ash -5 -100)", "-1"},
      {"(logcount -2)", "1"},
      {"(integer-length -4)", "2"},
      {"(logbit? 100 -1)", "#t"},
      {"(logtest 5 2)", "#f"},
  });
}

// Guile lacks most of what follows, so the values are those of the dialect that has the name.

TEST(Dialects, HaveTheirNumbers) {
  expect_rows({
      {"(list (1+ 1) (inc 1) (add1 .5))", "(2 2 1.5)"},
      {"(list (1- 1) (-1+ 1) (dec 1) (sub1 1/2))", "(0 0 0 -1/2)"},
      {"(list (cube -2) (sqr 3))", "(-8 9)"},
      {"(list (sgn -1/2) (sgn 2.5) (sgn -0.0))", "(-1 1.0 -0.0)"},
      {"(list (exact-round 2.5) (exact-floor -2.5))", "(2 -3)"},
      {"(list (=~ 1 1.05 .1) (=~ 1 1.2 .1))", "(#t #f)"},
      {"(list (exact-rational? .5) (exact-nonnegative-integer? 0))", "(#f #t)"},
      {R"((list (char->digit #\F 16) (digit->char 11 16) (digit->char 10)))", R"((15 #\b #f))"},
  });
}

TEST(Dialects, HaveTheirData) {
  expect_rows({
      {"(list (atom? 'a) (atom? '()) (atom? '(a)))", "(#t #f #f)"},
      {"(list (empty? (rest '(1))) (false? '()) (member? 2 '(1 2)))", "(#t #f #t)"},
      {"(range 3)", "(0 1 2)"},
      {"(range 5 0 -2)", "(5 3 1)"},
      {"(range 5 0)", "()"},
      {"(remq 'a '(b a c a))", "(b c a)"},
      {"(sublist '(a b c d) 1 3)", "(b c)"},
      {"(except-last-pair '(1 2 3))", "(1 2)"},
      {"(symbol<? 'a 'ab 'b)", "#t"},
      {R"((string->symbol "|a"))", R"(|\|a|)"},
      {R"((explode "aλ"))", R"(("a" "λ"))"},
      {R"((implode (list (string-ith "ab" 1) (replicate 2 "cd"))))", R"("bcdcd")"},
      {R"((string-contains? "at" "cat"))", "#t"},
      {R"((string-search-forward "a" "aba" 1))", "2"},
      {R"((string-search-all "aa" "aaabaa"))", "(0 1 4)"},
      {R"((string-foldcase "Straße"))", R"("strasse")"},
      {"(subvector (vector-grow '#(1 2) 4) 1 3)", "#(2 #<unspecified>)"},
      {"(values 1 (void 2) (eof-object? (eof-object)))", "1 #<unspecified> #t"},
  });
}

TEST(Strings, AreFormatted) {
  expect_rows({
      {R"((format "~a ~S~~" "a" "b"))", R"("a \"b\"~")"},
      {R"((format #f "~a~%" '(1 "x")))", R"x("(1 x)\n")x"},
      {R"((format "~a"))",
       R"(error: format expects a template with one ~a or ~s for each value, but got "~a")"},
      {R"((format "" 1))",
       R"(error: format expects a template with one ~a or ~s for each value, but got "")"},
      {R"((format "~"))",
       R"(error: format expects a template with only ~a, ~s, ~%, ~n and ~~, but got "~")"},
      {R"((format 1 ""))", "error: format expects a template, or #f and one, but got 1"},
  });
}

TEST(Dialects, ClassifyStringsAndRound) {
  expect_rows({
      {R"((list (string-alphabetic? "aé") (string-numeric? "1a") (string-whitespace? " ")))",
       "(#t #f #t)"},
      {R"((list (string-upper-case? "Ab") (string-lower-case? "ab")))", "(#f #t)"},
      {"(list (round->exact 2.5) (floor->exact -0.5) (integer-sqrt 17))", "(2 -1 4)"},
  });
}

TEST(Errors, ArePlainSentences) {
  expect_rows({
      {R"((+ 1 "a"))", R"(error: + expects a number, but got "a")"},
      {"(< 2 1 'x)", "error: < expects a number, but got x"},
      {"(modulo 7.5 2)", "error: modulo expects an integer, but got 7.5"},
      {"(exact +inf.0)", "error: exact expects a finite number, but got +inf.0"},
      {"(number->string 1 1)", "error: number->string expects a radix from 2 to 36, but got 1"},
      {"(string->number 1)", "error: string->number expects a string, but got 1"},
      {"(log 0)", "error: log expects a number other than 0, but got 0"},
      {"(/ 1.0 0)", "error: division by zero"},
      {"(remainder 1 0)", "error: division by zero"},
      {"(modulo 1 0.0)", "error: division by zero"},
      {"(expt 0 -1)", "error: division by zero"},
  });
}

TEST(Errors, NameAComplexResult) {
  for (const std::string call : {"(sqrt -4)", "(expt -8 1/3)", "(log -1)", "(log -0.0)", "(asin 2)",
                                 R"((string->number "1+2i"))"}) {
    EXPECT_EQ(outcome(call, {}),
              "error: " + call + " is a complex number, and those are not supported");
  }
}

TEST(Limits, RefuseAHugeNumberBeforeTheWork) {
  const char* refusal =
      "limit: a number would pass the limit of 1000000 digits; raise it with --max-digits";
  expect_rows({
      {"(expt 9 (expt 9 12))", refusal},
      {"(expt 1/2 (- (expt 10 400)))", refusal},
      {"(square (expt 10 600000))", refusal},
      {R"((string->number "#e1e99999999999999999999"))", refusal},
      {R"((string->number "#e1e-99999999999999999999"))", refusal},
      {"1e99999999999999999999", "+inf.0"},
      {"-1e-99999999999999999999", "-0.0"},
  });
}

TEST(Limits, CountDigitsExactly) {
  const char* refusal =
      "limit: a number would pass the limit of 20 digits; raise it with --max-digits";
  expect_rows(
      {
          {"(+ 99999999999999999998 1)", "99999999999999999999"},
          {"(+ 99999999999999999999 1)", refusal},
          {"(expt 10 19)", "10000000000000000000"},
          {"(expt 10 20)", refusal},
          {"(/ 1/10 (expt 10 19))", refusal},
          {"(* (expt 10 19) (expt 10 -19))", "1"},
      },
      {.max_digits = 20});
}

TEST(Errors, SayWhatWasExpected) {
  expect_rows({
      {"(car '())", "error: car expects a pair, but got ()"},
      {"(cadr '(1))", "error: cadr expects a list of at least 2 elements, but got (1)"},
      {"(cadar '((1)))", "error: cadar expects a pair whose cdar is a pair, but got ((1))"},
      {"(first '())", "error: first expects a list that is not empty, but got ()"},
      {"(list-ref '(1) 1)",
       "error: list-ref expects a list with an element at index 1, but got (1)"},
      {"(take '(1) 1000000000000)",
       "error: take expects a list of at least 1000000000000 elements, but got (1)"},
      {"(drop '(1) -1)", "error: drop expects an exact integer that is not negative, but got -1"},
      {"(append '(1) 2 '(3))", "error: append expects a list, but got 2"},
      {"(assq 'a '(1))", "error: assq expects a list of pairs, but got (1)"},
      {"(vector-ref '#(1 2) 2)", "error: vector-ref expects an index from 0 to 1, but got 2"},
      {"(vector-ref '#(1 2) 1.0)", "error: vector-ref expects an index that is exact, but got 1.0"},
      {R"((string-ref "" 0))",
       R"(error: string-ref expects a string that is not empty, but got "")"},
      {R"((substring "abc" 2 1))", "error: substring expects an end from 2 to 3, but got 1"},
      {"(integer->char 55296)",
       "error: integer->char expects the code of a Unicode character, but got 55296"},
      {"(utf8->string (bytevector 255))",
       "error: utf8->string expects bytes that are valid UTF-8, but got #u8(255)"},
      {"(random 0)", "error: random expects a positive integer or an inexact number, but got 0"},
  });
}

TEST(Lists, EndOnACycle) {
  for (const std::string call :
       {"(length @)", "(last @)", "(reverse @)", "(list-copy @)", "(append @ '())", "(memq 0 @)",
        "(member 0 @)", "(remq 0 @)", "(delete 0 @)", "(take-right @ 1)", "(zip @ @)",
        "(list->vector @)"}) {
    const std::string circular = std::regex_replace(call, std::regex("@"), "(circular-list 1 2 3)");
    EXPECT_THAT(outcome(circular, {}), HasSubstr("expects a list")) << call;
  }
  expect_rows({{"(list-ref (cons* 7 8 (circular-list 1 2 3)) (expt 10 30))", "3"}});
}

Value run(std::string_view name, const std::vector<Value>& args, const Pair** holder = nullptr) {
  RuntimeState runtime;
  Call call{name, args, runtime};
  Value result = primitive_named(name).run(call);
  if (holder != nullptr) *holder = call.holder;
  return result;
}

TEST(Origins, ASelectorNamesThePairThatHeldItsResult) {
  Value entry = cons(fixnum(1), null());
  Value list = list_of(std::vector{entry, entry, entry});
  Value second = as<Pair>(list)->cdr;
  const auto holder_of = [](std::string_view name, const std::vector<Value>& args) {
    const Pair* holder = nullptr;
    Value result = run(name, args, &holder);
    EXPECT_TRUE(holder == nullptr || holder->car == result) << name;
    return holder;
  };
  EXPECT_EQ(holder_of("car", {list}), list);
  EXPECT_EQ(holder_of("cadr", {list}), second);
  EXPECT_EQ(holder_of("caar", {list}), entry);
  EXPECT_EQ(holder_of("cdar", {list}), nullptr);
  EXPECT_EQ(holder_of("second", {list}), second);
  EXPECT_EQ(holder_of("list-ref", {list, fixnum(1)}), second);
  EXPECT_EQ(holder_of("last", {list}), as<Pair>(second)->cdr);
  EXPECT_EQ(holder_of("assv", {fixnum(1), list}), list);
}

TEST(Origins, ResultsShareElementsAndTails) {
  const std::vector items = {fixnum(1), fixnum(2)};
  Value list = list_of(items);
  for (const char* name : {"list-copy", "delete-duplicates"}) {
    Value copy = run(name, {list});
    EXPECT_NE(copy, list) << name;
    EXPECT_EQ(elements_of(copy), items) << name;
  }
  EXPECT_EQ(elements_of(run("reverse", {list})), (std::vector{items[1], items[0]}));
  EXPECT_EQ(as<Vector>(run("list->vector", {list}))->items, items);
  Value twice = run("append", {list, list});
  EXPECT_EQ(as<Pair>(twice)->car, items[0]);
  EXPECT_EQ(run("cddr", {twice}), list);
  EXPECT_EQ(run("memv", {fixnum(2), list}), as<Pair>(list)->cdr);
}

TEST(Origins, AnUnchangedCopyOfALiteralIsNoLiteral) {
  const auto literal = [](Value value) {
    value->written = null();
    return value;
  };
  for (const char* name : {"string-append", "string-copy", "string-downcase", "string-trim"}) {
    EXPECT_EQ(run(name, {literal(string_from_utf8("a"))})->written, nullptr) << name;
  }
  EXPECT_EQ(run("char-upcase", {literal(make<Character>(U'A'))})->written, nullptr);
  EXPECT_EQ(run("symbol-append", {literal(symbol("a"))})->written, nullptr);
  EXPECT_EQ(as<Pair>(run("range", {literal(fixnum(0)), fixnum(1)}))->car->written, nullptr);
}

TEST(RuntimeState, DrawsTheSameNumbersFromTheSameSeed) {
  // The first output of SplitMix64 from a state of 0 is 0xe220a8397b1dcdaf.
  expect_rows(
      {{"(random (expt 2 64))", "16294208416658607535"}, {"(random 2.0)", "1.7666216164272852"}});
  RuntimeState runtime;
  const auto draws = [&](std::uint64_t seed) {
    runtime.seed(seed);
    std::string digits;
    for (int i = 0; i < 100; ++i) digits += outcome_in(runtime, "(random 5)");
    return digits;
  };
  const std::string digits = draws(1);
  EXPECT_THAT(std::set(digits.begin(), digits.end()), ElementsAre('0', '1', '2', '3', '4'));
  EXPECT_NE(draws(2), digits);
  EXPECT_EQ(draws(1), digits);
}

TEST(RuntimeState, TellsTheTimeByItsSteps) {
  RuntimeState runtime{.steps = 2'500'000};
  EXPECT_EQ(outcome_in(runtime, "(list (runtime) (real-time) (current-time) (current-second))"),
            "(2500000 2500.0 2 2.5)");
  EXPECT_EQ(outcome_in(runtime, "(/ (current-jiffy) (jiffies-per-second))"), "5/2");
}

TEST(Limits, RefuseALongSequenceBeforeTheWork) {
  for (const char* call :
       {"(make-list 1000000000000 0)", "(iota (expt 10 30))", "(range 0 +inf.0)",
        "(take (circular-list 1) 1000000000000)", "(make-vector 1000000000000)",
        "(vector-grow '#() 1000000000000)", "(make-bytevector 1000000000000)",
        "(make-string 1000000000000)", R"((string-pad "" 1000000000000))",
        R"((replicate (expt 2 62) "abcd"))", "(append (iota 600) (iota 600) '())",
        "(concatenate (make-list 600 (iota 600)))", "(zip (iota 600) (iota 600))",
        "(string-append (make-string 600) (make-string 600))",
        "(string-join (make-list 600 (make-string 600)))",
        "(vector-append (make-vector 600) (make-vector 600))"}) {
    // A predicate keeps the result from being printed, which has a limit of its own.
    EXPECT_THAT(outcome("(null? " + std::string(call) + ")", {.max_length = 1000}),
                HasSubstr("--max-length"))
        << call;
  }
  expect_rows({{"(length (make-list 1000))", "1000"}}, {.max_length = 1000});
  EXPECT_THAT(outcome("(ash 1 (expt 10 30))", {}), HasSubstr("--max-digits"));
}

TEST(Limits, HoldOneCallToTheMemory) {
  for (const char* call :
       {"(make-list 100000)", "(iota 1000 (expt 10 10000))", "(string->list (make-string 100000))",
        "(explode (make-string 100000))", "(make-vector 1000000)", "(range 1e17 2e17 1)"}) {
    EXPECT_THAT(outcome(call, {.max_length = SIZE_MAX, .max_memory = 1U << 20U}),
                HasSubstr("--max-memory"))
        << call;
  }
}

TEST(Limits, CountTheNamesOfSymbols) {
  const Limits limits{.max_memory = interned_bytes() + 100'000};
  const auto make_symbol = [&](const std::string& letter) {
    return outcome("(symbol? (string->symbol (make-string 20000 " + letter + ")))", limits);
  };
  EXPECT_EQ(make_symbol("#\\漢"), "#t");
  EXPECT_THAT(make_symbol("#\\字"), HasSubstr("--max-memory"));
}

// Done in the plain way, each of these takes minutes or more.
TEST(Limits, NoStepIsQuadratic) {
  expect_rows({
      {"(length (delete-duplicates (iota 300000)))", "300000"},
      {R"((string-contains (make-string 4000000) (string-pad "b" 2000000 #\nul)))", "#f"},
      {"(= (rationalize (expt 3/7 300000) 0) (expt 3/7 300000))", "#t"},
      {"(= (rationalize (+ (expt 5/7 999) (expt 1/3 9999)) (expt 1/3 9000)) (expt 5/7 999))", "#t"},
  });
  EXPECT_THAT(
      outcome("(member (make-string 1000000) (make-list 1000000 (make-string 1000000 #\\a)))", {}),
      HasSubstr("a search would compare more than"));
}

TEST(Families, GiveEachNameOnce) {
  std::set<std::string_view> names;
  for (const Family& family : primitive_families()) {
    for (const PrimitiveSpec& row : family.primitives) {
      EXPECT_TRUE(names.insert(row.name).second) << row.name;
    }
  }
}

}  // namespace
}  // namespace grasp

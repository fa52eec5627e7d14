#include <gtest/gtest.h>

#include <algorithm>
#include <initializer_list>
#include <memory>
#include <set>

#include "runtime/numbers.h"
#include "runtime/primitive.h"
#include "runtime/write.h"
#include "syntax/atoms.h"
#include "syntax/reader.h"

namespace grasp {
namespace {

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
Value evaluate(const Term& term, NodeId id, World& world) {
  if (term[id].text != "(") return datum(term, id);
  const std::vector<NodeId> parts = term.elements(id);
  const PrimitiveSpec& primitive = primitive_named(term[parts[0]].text);
  std::vector<Value> args;
  for (NodeId part : std::span(parts).subspan(1)) args.push_back(evaluate(term, part, world));
  if (!primitive.arity.accepts(args.size())) throw std::logic_error("wrong argument count");
  Call call{primitive.name, args, world};
  Value result = primitive.run(call);
  EXPECT_FALSE(is_number(result) && std::ranges::count(args, result) > 0) << primitive.name;
  return result;
}

std::string outcome(const std::string& call, const Limits& limits) {
  World world{.limits = limits};
  const Term term = read_all(std::make_shared<Source>(Source{"test", call})).at(0);
  try {
    return write_value(evaluate(term, 0, world), limits.max_length);
  } catch (const SchemeError& error) {
    return std::string("error: ") + error.what();
  } catch (const LimitError& error) {
    return std::string("limit: ") + error.what();
  }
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

// The values from here to the errors are the ones that Guile 3.0 prints.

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

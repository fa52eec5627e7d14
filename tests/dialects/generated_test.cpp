#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "runtime/text/spell_text.h"
#include "stepper/generator.h"
#include "support/judges.h"
#include "support/scheme.h"
#include "support/seeds.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

// Generated programs. Racket runs every step in the program's own language, and so judges both its
// value and that it is a program of that level. P is a structure, and the other types are as in
// grammar.h.

constexpr Production kFirstLeaves[] = {
    {'N', "{#}"},   {'N', "1.25"},           {'N', "2/3"},
    {'B', "#true"}, {'B', "#false"},         {'S', "\"a\""},
    {'L', "'()"},   {'L', "(cons {#} '())"}, {'P', "(make-pt {#} '())"}};

constexpr Production kFirstOrder[] = {
    {'T', "(if {B} {T} {T})"}, {'T', "(cond [{B} {T}] [{B} {T}] [else {T}])"},
    {'B', "(and {B} {B})"},    {'B', "(or {B} {B} true)"},
    {'B', "(not {B})"},        {'B', "(< {N} {N})"},
    {'B', "(empty? {L})"},     {'B', "(equal? {P} {P})"},
    {'B', "(< (sqrt 2) {N})"}, {'N', "(+ {N} {N})"},
    {'N', "(* 0.5 {N})"},      {'N', "(/ {N} 3)"},
    {'N', "(* 0 pi {N})"},     {'N', "(first (cons {N} {L}))"},
    {'N', "(length {L})"},     {'N', "(pt-x {P})"},
    {'N', "(total {L})"},      {'S', "(string-append {S} (number->string {N}))"},
    {'L', "(cons {N} {L})"},   {'L', "(cons {N} empty)"},
    {'L', "(list {N} {N})"},   {'L', "(rest (cons {N} {L}))"},
    {'L', "(append {L} {L})"}, {'L', "(pt-ys {P})"},
    {'P', "(make-pt {N} {L})"}};

constexpr Production kAbbreviations[] = {{'L', "'({#} {#})"}, {'L', "`({#} ,{N} ,@{L})"}};

constexpr Production kLocals[] = {{'T', "(local [(define {x=U} {U -x})] {T x})"},
                                  {'N', "(local [(define ({f=-} {n=N}) {N n -f})] ({f} {N -f}))"},
                                  {'T', "(let ([{x=U} {U}]) {T x})"},
                                  {'T', "(let* ([{x=U} {U}] [{y=W} {W x}]) {T x y})"},
                                  {'L', "(map add1 {L})"},
                                  {'L', "(filter positive? {L})"},
                                  {'N', "(foldr - {N} {L})"},
                                  {'L', "(sort {L} >)"}};

constexpr Production kLambdas[] = {{'T', "((lambda ({x=U}) {T x}) {U})"},
                                   {'L', "(map (lambda ({x=N}) {N x}) {L})"},
                                   {'N', "(foldl (lambda ({x=N} {y=N}) {N x y}) {N} {L})"},
                                   {'L', "(build-list 2 (lambda ({x=N}) {N x}))"}};

constexpr Production kRackets[] = {
    {'T', "(match {L} ['() {T}] [(cons {x=N} {y=L}) {T x y}])"},
    {'T', "(match {L} [(list {x=N} {y=L} ...) #:when {B x y} {T x y}] [_ {T}])"},
    {'T', "(match {P} [(pt (? integer? {x=N}) _) {T x}] [(pt _ {y=L}) {T y}])"},
    {'L', "(for/list ([{x=N} {L}] [{y=N} 2]) {N x y})"},
    {'L', "(for*/list ([{x=N} {L}] #:when {B x} [{y=N} (in-range 1 3)]) {N x y})"},
    {'N', "(for/sum ([{x=N} {L}]) {N x})"},
    {'B', "(for/or ([{x=N} {L}]) {B x})"},
    {'T', "(for/fold ([{y=T} {T}]) ([{x=N} #(1 2)] #:unless {B x y}) {T x y})"},
    {'N',
     "(for/fold ([{y=N} {N}] [{z=L} {L}] #:result {N y z}) ([{x=N} 2]) (values {N x y z} {L x y "
     "z}))"},
    {'T', "((lambda ({x=U} [{y=W} {W x}] #:k [{z=N} {N x y}]) {T x y z}) {U} #:k {N})"},
    {'T', "(hash-ref (hash-set (hash 'a {U}) 'b {T}) 'b)"},
    {'B', "(set-member? (set {N} {N}) {N})"},
    {'T', "(with-handlers ([number? (lambda ({x=N}) {T x})]) (list (raise {N}) {U}))"}};

constexpr Production kTopForms[] = {{0, "(define {x=U} {U})"}};
constexpr std::string_view kVariables[] = {"x", "x", "y", "y", "z", "n", "f", "x_1", "y_1", "sum"};
constexpr std::string_view kTotal =
    "(define (total items) (if (empty? items) 0 (+ (first items) (total (rest items)))))\n";

struct Trial {
  std::string definitions;
  std::vector<std::string> states;
};

Trial trial_of(const std::string& language, std::uint32_t seed,
               std::span<const Production> compounds) {
  const std::string preamble =
      std::string(language == "racket" ? "(define-struct pt (x ys) #:transparent)\n"
                                       : "(define-struct pt (x ys))\n")
          .append(kTotal);
  const Generated program = generate_program(
      seed, {kFirstLeaves, compounds, kTopForms, kVariables, preamble, {}, "NNBSLLP", "NLLP"});
  Trial trial{"#lang " + language + "\n" + program.definitions};
  const RunPtr run =
      run_of(program.expression, trial.definitions, {.steps = {.max_steps = 25, .finish = true}});
  EXPECT_EQ(run->ending().outcome, Ending::Outcome::Value) << run->ending().text << "\n"
                                                           << program.expression;
  trial.states = {program.expression};
  for (std::size_t i = 0; i <= run->size(); ++i) {
    for (const Term& lifted : run->state(i)->lifted) trial.definitions += print_line(lifted) + "\n";
    trial.states.push_back(print_line(run->state(i)->term));
  }
  return trial;
}

void judge(const std::string& language, const std::vector<Production>& compounds,
           std::uint32_t usual_seeds) {
  std::vector<Trial> trials;
  std::string commands;
  for (std::uint32_t seed = 0; seed < seed_count(usual_seeds); ++seed) {
    const Trial& trial = trials.emplace_back(trial_of(language, seed, compounds));
    commands += "(run " +
                written_string(to_utf32(
                    fmt::format("{}{}", trial.definitions, fmt::join(trial.states, "\n")))) +
                ")";
  }
  std::istringstream lines(ask_racket(commands));
  for (const Trial& trial : trials) {
    std::vector<std::string> values;
    std::string line;
    while (std::getline(lines, line) && line != "passes" && line != "fails") values.push_back(line);
    ASSERT_EQ(values.size(), trial.states.size())
        << fmt::format("{}{}", trial.definitions, fmt::join(trial.states, "\n"));
    for (std::size_t i = 1; i < values.size(); ++i)
      ASSERT_EQ(values[i], values[0]) << trial.definitions << trial.states[i - 1] << "\n"
                                      << trial.states[i];
  }
}

TEST(Generated, BeginningStudent) { judge("htdp/bsl", joined({kFirstOrder}), 12); }
TEST(Generated, ListAbbreviations) { judge("htdp/bsl+", joined({kFirstOrder, kAbbreviations}), 6); }
TEST(Generated, IntermediateStudent) {
  judge("htdp/isl", joined({kFirstOrder, kLocals, kLocals}), 8);
}
TEST(Generated, Lambda) {
  judge("htdp/isl+", joined({kFirstOrder, kLocals, kLambdas, kLambdas}), 8);
}
TEST(Generated, Racket) {
  judge("racket", joined({kFirstOrder, kLambdas, kRackets, kRackets, kRackets}), 20);
}

}  // namespace
}  // namespace grasp

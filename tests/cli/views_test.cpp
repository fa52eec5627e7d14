#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;
using testing::Not;
using DiagramOptions = Shell;

std::string example(const std::string& name) {
  return "grasp-render --quiet \"$EXAMPLES/" + name + ".scm\" ";
}

TEST_F(DiagramOptions, SpellValuesAsTheDialectDoes) {
  write("a.rkt", "#lang htdp/bsl\n(define (f x) (cons? x)) (f (cons 2.5 empty))");
  EXPECT_THAT(ok("grasp-render a.rkt --view calls --handout -o - --format txt"),
              HasSubstr("(f (list 2.5)) = #true"));
}

TEST_F(DiagramOptions, AddTheirKeysToTheTraceAndChangeNoOther) {
  const auto run_with = [&](const std::string& options) {
    return nlohmann::json::parse(
        ok(example("tallies") + options + " -o - --format json"))["runs"][0];
  };
  nlohmann::json run = run_with("--view calls,environments --view heap");
  EXPECT_EQ(
      run["calls"][2],
      R"j({"call": "(cats 3)", "parent": null, "tail": false, "value": "5", "step": 13})j"_json);
  EXPECT_EQ(
      run["frames"][0],
      R"({"name": "E1", "parent": "global", "bindings": {"total": "5"}, "procedure": "make-tally"})"_json);
  EXPECT_EQ(run["frames"][4]["parent"], "E1");
  EXPECT_EQ(run["globals"].size(), 2U);
  EXPECT_EQ(run["heap"][2], R"({"kind": "pair", "fields": ["2", 1], "variables": ["value"]})"_json);
  for (const char* key : {"calls", "frames", "globals", "heap"}) run.erase(key);
  EXPECT_EQ(run, run_with(""));
  EXPECT_EQ(ok(example("tallies") + "--view environments"), ok(example("tallies")));
}

TEST_F(DiagramOptions, AreDrawnInEveryFormat) {
  const auto endings = {"png", "svg", "pdf", "html", "gif", "mp4", "webm", "txt"};
  for (const auto& [name, view] :
       {std::pair{"fib", "calls"}, {"tallies", "environments"}, {"reverse", "heap"}}) {
    const std::string command = example(name) + "--size 320x180 --fps 4 --max-steps 5 ";
    for (const auto& [stem, option] : {std::pair{"with", view}, {"without", "none"}}) {
      std::string outputs;
      for (const char* ending : endings) outputs += std::string(" -o ") + stem + "." + ending;
      ok(command + "--view " + option + outputs);
    }
    for (const std::string ending : endings)
      EXPECT_TRUE(read("with." + ending) != read("without." + ending)) << view << " in " << ending;
    EXPECT_THAT(read("with.txt"), HasSubstr(std::string(view) + ":\n"));
  }
}

TEST_F(DiagramOptions, AHandoutIsWholeAndFinishedAndHasNoTerm) {
  ok(example("fib") + "--expr '(fib 8)' --handout -o tree.pdf");
  EXPECT_EQ(ok("pdftotext tree.pdf - | grep -o fib | wc -l"), "67\n");
  const std::string frames = ok(example("tallies") + "--handout --max-steps 0 -o - --format txt");
  EXPECT_THAT(frames,
              testing::AllOf(HasSubstr("E3 cats"), HasSubstr("E5 cats"), Not(HasSubstr("╭"))));
}

TEST_F(DiagramOptions, ATileSharesTheRunOfTheStepperBeforeIt) {
  write("a.scm",
        "(define (f n) (if (= n 0) 0 (f (- n 1))))\n"
        "(below (Stepper (f 1)) (Calls) (Stepper (f 7) max-steps: 1 view: calls) (Environments))");
  const std::string text = ok("grasp-render --quiet a.scm -o - --format txt -o a.json -o a.png");
  const std::string last = text.substr(text.rfind("\n\n"));
  EXPECT_THAT(last, testing::AllOf(HasSubstr("calls:\n  (f 1) = 0\n  then (f 0) = 0\n"),
                                   HasSubstr("calls:\n  (f 7) [running]\nenvironments:\n")));
  const auto runs = nlohmann::json::parse(read("a.json"))["runs"];
  ASSERT_EQ(runs.size(), 2U);
  EXPECT_FALSE(runs[0].contains("frames"));
  EXPECT_EQ(runs[1]["frames"].size(), 1U);
}

TEST_F(DiagramOptions, AreConfigKeys) {
  write("c.toml", "view = [\"calls\"]\nhandout = true\n");
  EXPECT_THAT(ok(example("fib") + "--config c.toml -o - --format txt"),
              testing::StartsWith("calls:\n"));
}

TEST_F(DiagramOptions, AMistakeIsNamed) {
  expect_failure(kFact + "--view tree -o a.png", 2,
                 "--view takes calls, environments, heap, auto or none, not 'tree'");
  expect_failure(kFact + "--expr '(Stepper (! 2) view: tree)' -o a.png", 2,
                 "expects calls, environments");
  expect_failure(kFact + "--expr '(Calls)' -o a.png", 2, "this scene has none");
  expect_failure(kFact + "--expr '(beside (Stepper 1) (Calls 2))' -o a.png", 2, "expected (Calls)");
}

}  // namespace
}  // namespace grasp

#include <nlohmann/json.hpp>

#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;
using Language = Shell;

TEST_F(Language, ProgramsThatSteppersGetWrong) {
  std::istringstream lines(project_file("tests/cases/values.jsonl"));
  int count = 0;
  for (std::string line; std::getline(lines, line);) {
    const auto sample = nlohmann::json::parse(line);
    write("program.scm", sample["program"]);
    write("expr", sample["expr"]);
    const std::string command = "grasp-render program.scm --expr \"$(cat expr)\" ";
    EXPECT_EQ(ok(command + "--value"), sample["value"].get<std::string>() + "\n") << sample["name"];
    ++count;
  }
  EXPECT_EQ(count, 26);
}

TEST_F(Language, LoadIsRelativeToTheLoadingFile) {
  write("course/common.scm", "(define base 40)");
  write("course/week 1/helpers.scm", "(load \"../common.scm\") (define (answer) (+ base 2))");
  write("course/week 1/main.scm", "(load \"helpers\") (answer)");
  EXPECT_EQ(ok("grasp-render 'course/week 1/main.scm' --value"), "42\n");
}

TEST_F(Language, ACycleOrAMissingFileIsAWarning) {
  write("a.scm", "(load \"b.scm\") (load \"gone.scm\") (define a 1)");
  write("b.scm", "(load \"./a.scm\") (define b 2)");
  const Finished finished = run("grasp-render a.scm --expr '(+ a b)' --value");
  EXPECT_EQ(finished.out, "3\n");
  EXPECT_THAT(finished.err, HasSubstr("b.scm:1:1: warning: './a.scm' is already being loaded"));
  EXPECT_THAT(finished.err, HasSubstr("cannot load 'gone.scm'"));
}

TEST_F(Language, StandardLibrariesAreAcceptedAndOthersNamed) {
  write("own.rkt", "#lang racket\n(provide one) (define one 1)");
  write("a.rkt",
        "#lang sicp\n(import (scheme base) (only (srfi 1) fold)) (require racket/list \"own.rkt\") "
        "one");
  EXPECT_EQ(warnings("grasp-render a.rkt --value"), "");
  EXPECT_EQ(ok("grasp-render a.rkt --value"), "1\n");
  expect_failure("grasp-render --expr \"'#hash()\"", 0, "a hash table literal is not supported");
  write("b.rkt", "#lang typed/racket\n(require 2htdp/itunes) 1");
  expect_failure("grasp-render b.rkt", 0, "the library 2htdp/itunes is not available");
  expect_failure("grasp-render b.rkt", 0, "the language typed/racket is not available");
}

TEST_F(Language, OutputIsInTheTraceAndNeverOnStdout) {
  const std::string command = "grasp-render --expr '(begin (display \"hi\") 1)' ";
  EXPECT_EQ(ok(command + "--value"), "1\n");
  EXPECT_EQ(ok(command), "(begin (display \"hi\") 1)\n(begin (void) 1)\n1\n");
  EXPECT_EQ(
      nlohmann::json::parse(ok(command + "-o - --format json"))["runs"][0]["steps"][0]["output"],
      "hi");
  EXPECT_EQ(warnings(command + "--value"), "hi\n");
  EXPECT_EQ(warnings(command + "--quiet"), "");
}

TEST_F(Language, RandomFollowsItsSeed) {
  const std::string command = "grasp-render --value --expr '(list (random 1000000) (runtime))'";
  EXPECT_EQ(ok(command), ok(command));
  EXPECT_NE(ok(command), ok(command + " --seed 7"));
}

}  // namespace
}  // namespace grasp

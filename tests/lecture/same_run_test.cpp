// Every way of showing a file must give the values, output and exit code that --value gives.
#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <random>
#include <sstream>

#include "lecture/lecture_builder.h"
#include "lecture/subtitles.h"
#include "support/scheme.h"
#include "support/seeds.h"
#include "support/shell.h"

namespace grasp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

// No name here ends in "!", so nothing but running a form can tell that it has an effect.
const std::string kQuietEffects = R"(
(define port (open-input-string "a b c d e f g h i j k l m n o p q r s t u v w x y z"))
(define sink (open-output-string))
(define setting (make-parameter 1))
(define (from n) (cons-stream (+ n (random 9)) (from (+ n 1))))
(define numbers (from 1))
(define late (delay (begin (display "forced") (random 1000))))
(define (nth s n) (if (= n 0) (stream-car s) (nth (stream-cdr s) (- n 1))))
(define (dice n) (if (= n 0) 0 (+ (random 6) (dice (- n 1)))))
(define (mark x) x)
)";
const std::string kAssignments = R"(
(define total 0)
(define (counter) (define n 0) (lambda () (set! n (+ n 1)) n))
(define next (counter))
(define cells (vector 0 0 0))
)";

struct GeneratedFile {
  /// Each is an expression, after any definitions that come before it.
  struct Part {
    std::string definitions;
    std::string expression;
  };
  std::vector<Part> parts;

  /// With the expression of an index put in the place of `{}` in `wrapper`.
  std::string text(std::size_t index = 0, const std::string& wrapper = "{}") const {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i)
      text += parts[i].definitions +
              fmt::format(fmt::runtime(i == index ? wrapper : "{}"), parts[i].expression) + "\n";
    return text;
  }
};

GeneratedFile generate_file(std::uint32_t seed) {
  std::vector<std::string> expressions{"(random 100)",
                                       "(dice {0})",
                                       "(dice 45)",
                                       "(read port)",
                                       "(list (read-char port) (read port))",
                                       "(begin (write {0} sink) (get-output-string sink))",
                                       "(begin (setting (+ {0} (setting))) (setting))",
                                       "(nth numbers {0})",
                                       "(+ {0} (force late))",
                                       "(begin (display (random 50)) (newline) {0})",
                                       "(+ (dice {0}) (car (read port)))",
                                       "(begin (random 7) (error \"stop\" (random 99)))",
                                       "(guard (e (#t (random 30))) (raise (read port)))",
                                       "(map (lambda (x) (random x)) '(10 20 30))",
                                       "(+ last {0})"};
  const bool assigns = seed % 2 == 1;
  if (assigns)
    expressions.insert(expressions.end(),
                       {"(next)", "(begin (set! total (+ total (dice {0}))) total)",
                        "(begin (vector-set! cells (random 3) (next)) (vector->list cells))"});
  std::mt19937 random(seed);
  GeneratedFile file;
  for (std::size_t i = 0, count = 3 + random() % 4; i < count; ++i) {
    std::string definitions = i == 0 ? kQuietEffects + (assigns ? kAssignments : "") : "";
    if (i == 0 || random() % 3 == 0)
      definitions += "(define last (begin (display \"defined\") (random 500)))\n";
    const std::string& pattern = expressions[random() % expressions.size()];
    file.parts.push_back({definitions, fmt::format(fmt::runtime(pattern), 1 + random() % 4)});
  }
  return file;
}

std::string result_of(const Ending& ending) {
  return (ending.outcome == Ending::Outcome::Value   ? ""
          : ending.outcome == Ending::Outcome::Error ? "error: "
                                                     : "limit: ") +
         ending.text;
}

std::vector<std::string> results_by_value(const Program& program) {
  std::vector<std::string> results;
  Session session(program, ignore_warning);
  while (const Code* form = session.next_expression())
    results.push_back(result_of(session.evaluate(form)));
  return results;
}

RunOptions with_view(const std::string& view, RunOptions options) {
  add_view(view, options.pictures.views);
  return options;
}

TEST(SameRun, EveryReplayOfEveryTellingHasTheValuesOfTheFirstRun) {
  const std::vector<RunOptions> all_options{
      {.steps = {.max_steps = 2}},
      {.steps = {.max_steps = 1000}},
      {.steps = {.only_calls = true, .first = 1, .last = 2}},
      with_view("environments", {.steps = {.max_steps = 3, .finish = true}}),
      with_view("calls", {.lecture = true}),
      with_view("environments", {.lecture = true})};
  for (std::uint32_t seed = 0; seed < seed_count(6); ++seed) {
    const Program program{decode_source("a.scm", generate_file(seed).text())};
    SCOPED_TRACE(program.file->text);
    const std::vector<std::string> expected = results_by_value(program);
    for (const RunOptions& options : all_options) {
      const std::vector<RunPtr> runs =
          build_runs(program, options, {.seconds = 9000}, ignore_warning).runs;
      ASSERT_EQ(runs.size(), expected.size());
      // Out of order, so that replays both go on from earlier ones and start afresh.
      for (const std::size_t turn : {1, 2, 0, 4, 3, 5}) {
        const std::size_t i = turn % runs.size();
        EXPECT_EQ(result_of(runs[i]->final_ending()), expected[i]) << i;
        EXPECT_EQ(result_of(runs[i]->as_written()->ending()), result_of(runs[i]->ending())) << i;
        if (runs[i]->size() <= 208) continue;
        EXPECT_EQ(print_line(runs[i]->state(runs[i]->size())->term), expected[i]) << i;
      }
    }
  }
}

class SameRunOfCommands : public Shell {
 protected:
  /// The results in the JSON trace, and the status.
  std::pair<std::vector<std::string>, int> traced(const std::string& arguments) {
    const Finished finished = run("grasp-render --format json -o - " + arguments);
    std::vector<std::string> results;
    const nlohmann::json trace = nlohmann::json::parse(finished.out);
    for (const nlohmann::json& one : trace["runs"])
      results.push_back(one.value("value", "error: " + one.value("error", "")));
    return {results, finished.status};
  }

  /// What the program printed, without diagnostics or line ends.
  std::string printed(const std::string& arguments) {
    return ok("grasp-render --allow-error " + arguments +
              " 2>&1 >/dev/null | sed '/^grasp-render: note/d' | tr -d '\\n'");
  }

  std::vector<std::string> subtitles(const std::string& arguments) {
    std::vector<std::string> lines;
    for (const Subtitle& cue : subtitles_in(ok(kFault + arguments + " --format vtt -o -")))
      lines.push_back(cue.text);
    return lines;
  }

  const std::string kFault = "cd \"$PROJECT/tests/cases/faults\" && grasp-render ";
};

int status_for(const std::vector<std::string>& results) {
  return std::ranges::any_of(results, [](const auto& one) { return one.starts_with("error: "); });
}

TEST_F(SameRunOfCommands, GiveTheSameValuesOutputAndStatus) {
  write("notes.scm", "(Note 'start \"Here we go.\")");
  for (std::uint32_t seed = 100; seed < 100 + seed_count(4); ++seed) {
    const GeneratedFile file = generate_file(seed);
    SCOPED_TRACE(file.text());
    write("a.scm", file.text());
    const std::vector<std::string> expected = results_by_value({decode_source("a", file.text())});
    EXPECT_EQ(run("grasp-render a.scm --value").status, status_for(expected));
    for (const std::string options :
         {"--finish", "--lecture --duration 900", "--finish --with notes.scm",
          "--finish --view calls,environments,heap"})
      EXPECT_EQ(traced("a.scm " + options), std::pair(expected, status_for(expected))) << options;
    for (const std::string options : {"--finish", "--lecture --duration 900"})
      EXPECT_EQ(printed("a.scm " + options), printed("a.scm --value")) << options;

    const auto [shown, status] = traced("a.scm --lecture --duration 10");
    EXPECT_EQ(shown.back(), expected.back());
    EXPECT_EQ(status, status_for(expected));

    const std::size_t last = file.parts.size() - 1;
    const std::vector<std::string> alone{expected[last]};
    write("from.scm", file.text(last, "((lambda () (mark 0) {}))"));
    write("scene.scm", file.text(last, "(Stepper {} finish: #t)"));
    for (const std::string command : {"from.scm --from mark --finish", "scene.scm"})
      EXPECT_EQ(traced(command), std::pair(alone, status_for(alone))) << command;
  }
}

TEST_F(SameRunOfCommands, ChancePortsAndPromisesGoOnThroughALecture) {
  const auto values = [&](const std::string& name) {
    return traced("\"$PROJECT/tests/cases/faults/" + name + "\" --lecture").first;
  };
  EXPECT_THAT(values("dice.scm"), ElementsAre("48", "80", "28"));
  EXPECT_THAT(values("port.scm"), ElementsAre("a", "b", "c"));
  EXPECT_THAT(values("stream-twice.scm"), ElementsAre("3", "4"));
}

TEST_F(SameRunOfCommands, AFormThatMeetsALimitLeavesTheSameStateEachTime) {
  write("a.scm",
        "(define n 0) (define (spin) (set! n (+ n 1)) (spin))\n"
        "(define (grow) (set! n (+ n 1)) (+ 1 (grow)))\n(spin)\nn\n");
  const std::string value = run("grasp-render a.scm --value --fuel 9000").out;
  for (const std::string options : {"", "--lecture"})
    EXPECT_EQ(traced("a.scm --fuel 9000 " + options).first.back() + "\n", value) << options;
  ok("sed -i 's/^(spin)$/(grow)/' a.scm && grasp-render a.scm --lecture --max-memory 8 -o a.vtt");
}

TEST_F(SameRunOfCommands, FramesKeepTheirNumbersThroughALecture) {
  const std::string lecture =
      ok(kFault + "lockers.scm --lecture --view environments -o - --format txt");
  EXPECT_THAT(lecture, HasSubstr("E1 make-locker"));
  EXPECT_THAT(lecture, HasSubstr("E5 make-locker"));
  EXPECT_THAT(subtitles("lockers.scm --lecture --view environments"),
              testing::Contains(testing::StartsWith("Call red in a new frame E9")));
}

TEST_F(SameRunOfCommands, ACheckWithNoEndFailsALecture) {
  expect_failure(kFault + "endless-check.rkt --lecture --fuel 100000", 1,
                 "endless-check.rkt:3:1: error: the check did not pass");
  write("a.rkt",
        "#lang racket\n(require rackunit)\n(define (f) (f))\n(let () (check-equal? (f) 1))");
  expect_failure("grasp-render a.rkt --lecture --fuel 9000", 1, "the check did not pass");
  write("own.scm", "(define (check n) (check n)) (check 1)");
  ok("grasp-render own.scm --lecture --fuel 9000");
}

TEST_F(SameRunOfCommands, ManyFailuresKeepToTheBudgetAndAreAllReported) {
  const Finished finished =
      run("for i in $(seq 60); do echo \"(missing $i)\"; done >a.scm\n"
          "grasp-render a.scm --lecture --duration 20 --format vtt -o -");
  EXPECT_EQ(finished.status, 1);
  EXPECT_LE(subtitles_in(finished.out).back().end, 20);
  for (const std::string place : {"a.scm:1:", "a.scm:30:", "a.scm:60:"})
    EXPECT_THAT(finished.err, HasSubstr(place));
}

TEST_F(SameRunOfCommands, AHandoutKeepsToTheBudgetOfALecture) {
  const std::string fib = "grasp-render \"$EXAMPLES/fib.scm\" --expr '(fib 10)' --handout ";
  const std::vector<Subtitle> cues =
      subtitles_in(ok(fib + "--lecture --duration 60 --format vtt -o -"));
  EXPECT_LE(cues.back().end, 60);
  EXPECT_THAT(cues.back().text, HasSubstr("The value is 55"));
  EXPECT_EQ(ok(fib + "--lecture --format svg -o -"), ok(fib + "--format svg -o -"));
}

TEST_F(SameRunOfCommands, TheHandlersOfAWorldKeepTheirNames) {
  EXPECT_THAT(ok(kFault + "ball.rkt --ticks 1 --view calls --format json -o -"),
              testing::AllOf(HasSubstr("(tock (make-ball 20 15))"), HasSubstr("(gone? (make-ball"),
                             HasSubstr("(render (make-ball")));
}

TEST_F(SameRunOfCommands, AnOptionThatCannotActSaysSo) {
  for (const std::string option : {"--step-into", "--from"})
    EXPECT_THAT(run(kFault + "ball.rkt --ticks 2 " + option + " tock").err,
                HasSubstr(option + " cannot show the steps of tock within a world"));
  write("a.scm", "(define (f x) (* x x)) (Note f \"We square {x}.\") (+ 1 (f 3))");
  const Finished noted = run("grasp-render a.scm --primitive f --lecture --format vtt -o -");
  EXPECT_THAT(noted.out, HasSubstr("We square 3."));
  EXPECT_EQ(noted.err, "");
  expect_failure("grasp-render a.scm --primitive f --from f", 2, "--primitive makes that call");
  write("b.scm", "(define (f x) x) (car 1) (f 2)");
  EXPECT_THAT(run("grasp-render b.scm --from f").err, HasSubstr("that --from does not show"));
}

TEST(SameRun, ReplayingEveryExpressionInOrderRunsTheFileOnce) {
  // The heap counts the objects that it makes, which measures work without a clock.
  const auto work_for = [](std::size_t count, const RunOptions& options) {
    std::string text = "(define n 0) (define (f x) (set! n (+ n x)) n)";
    for (std::size_t i = 0; i < count; ++i) text += " (f 1)";
    const std::uint64_t before = heap().next_id();
    for (const RunPtr& run :
         build_runs({decode_source("a.scm", text)}, options, {.seconds = 9000}, ignore_warning)
             .runs) {
      run->as_written();
      run->with_all_frames();
    }
    return heap().next_id() - before;
  };
  for (const RunOptions& options : {RunOptions{}, RunOptions{.lecture = true}}) {
    const RunOptions viewed = with_view("environments", options);
    EXPECT_LT(work_for(80, viewed), 4 * work_for(20, viewed));
  }
}

}  // namespace
}  // namespace grasp

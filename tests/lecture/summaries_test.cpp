// Holds each count and verb of a lecture's summaries against the call log and the plain steps.
#include <regex>

#include "lecture/lecture_builder.h"
#include "support/graphics_backend.h"
#include "support/hard_cases.h"
#include "trace/captions.h"

namespace grasp {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// The states after `from` and up to `to`, which share one caption.
struct Summary {
  std::string text;
  std::size_t from;
  std::size_t to;

  bool holds(std::size_t state) const { return state > from && state <= to; }
};

std::vector<Summary> summaries_of(const Run& run) {
  std::vector<Summary> all;
  for (std::size_t i = 0; i < run.size(); ++i) {
    if (!run.step(i)->continues) all.push_back({plain_text(run.step(i)->caption), run.number(i)});
    all.back().to = run.number(i + 1);
  }
  all.push_back({plain_text(caption_at(run, run.size())), 0, run.number(run.size())});
  return all;
}

/// What the call log says of the steps between two states.
struct Logged {
  std::size_t calls = 0;
  std::size_t callbacks = 0;
  std::size_t abandoned = 0;
  std::vector<std::string> returned;  ///< The values of calls from before it, the outermost first.

  Logged(const CallLog& log, const Summary& stretch) {
    for (const CallRecord& call : log.calls) {
      if (stretch.holds(call.entered())) ++(call.is_callback ? callbacks : calls);
      if (call.entered() > stretch.from ||
          call.status_at(stretch.from).outcome != CallStatus::Outcome::Waiting)
        continue;
      const CallStatus& status = call.status_at(stretch.to);
      if (status.outcome == CallStatus::Outcome::Abandoned) ++abandoned;
      // A call and its tail calls return as one.
      if (status.outcome == CallStatus::Outcome::Returned && !call.is_tail)
        returned.push_back(status.written);
    }
  }
};

std::size_t deepest_in(const CallLog& log) {
  const CallLog pruned = PrunedLog(log).log;
  std::vector<std::size_t> depths;
  for (const CallRecord& call : pruned.calls)
    depths.push_back(call.parent == kNoCall ? 1 : depths[call.parent] + (call.is_tail ? 0 : 1));
  return std::ranges::max(depths);
}

class SummaryJudge {
 public:
  std::set<std::string> judged;  ///< The patterns that some caption has matched.

  void judge(const Program& program, double budget) {
    const RunOptions lecture{.pictures = {.views = {.calls = true}, .draws_values = false},
                             .lecture = true};
    const std::vector<RunPtr> runs = build_runs(program, lecture, {budget}, ignore_warning).runs;
    program_ = &program;
    for (const Summary& summary : summaries_of(*runs.back())) {
      SCOPED_TRACE(summary.text + ", from step " + std::to_string(summary.from));
      text_ = summary.text;
      judge_calls(summary, runs.back()->call_log());
      judge_steps(summary);
    }
  }

 private:
  bool says(const std::string& pattern) {
    static std::map<std::string, std::regex> compiled;
    if (!std::regex_search(text_, match_, compiled.try_emplace(pattern, pattern).first->second))
      return false;
    judged.insert(pattern);
    return true;
  }
  std::size_t number(int group) const {
    return match_[group] == "One" ? 1 : std::stoul(match_[group]);
  }

  void judge_calls(const Summary& summary, const CallLog& log) {
    const Logged logged(log, summary);
    if (says("^And so on, for (\\d+) calls")) {
      EXPECT_THAT(number(1), testing::AnyOf(logged.calls, logged.calls + logged.callbacks));
    }
    if (says(", after (\\d+) calls$") || says("It took (\\d+) calls")) {
      EXPECT_EQ(number(1), logged.calls);
    }
    if (says("at most (\\d+) deep")) {
      EXPECT_EQ(number(1), deepest_in(log));
    }
    if (says("none waited for another")) {
      EXPECT_EQ(deepest_in(log), 1);
    }
    if (says("^(\\d+) waiting calls return")) expect_returns(logged, 0, number(1));
    if (says("^(One|\\d+) more calls? (?:is|are) made, and (\\d+) earlier ones return"))
      expect_returns(logged, number(1), number(2));
    if (says("^The waiting calls return ([-\\d, ]+) and (-?\\d+)$")) {
      std::string values;
      for (const std::string& value : logged.returned)
        values = value + (values.empty() ? "" : ", " + values);
      EXPECT_EQ(match_.str(1) + ", " + match_.str(2), values);
      expect_returns(logged, 0, logged.returned.size());
    }
  }

  static void expect_returns(const Logged& logged, std::size_t made, std::size_t returns) {
    EXPECT_EQ(logged.calls + logged.callbacks, made);
    EXPECT_EQ(logged.returned.size(), returns);
    EXPECT_EQ(logged.abandoned, 0);
  }

  void judge_steps(const Summary& summary) {
    if (says("^Skip ahead (\\d+) steps") || says("It took (\\d+) steps")) {
      EXPECT_EQ(number(1), summary.to - summary.from);
    }
    if (says("^And so on, for (\\d+) rounds")) {
      EXPECT_EQ(number(1),
                plain_steps(summary, "Go round") + plain_steps(summary, "Start the loop"));
    }
    if (says("^And so on, for (\\d+) ticks")) {
      EXPECT_EQ(number(1), plain_steps(summary, "Tick "));
      EXPECT_EQ(number(1), summary.to - summary.from);
    }
    if (says("dead end|Dead end")) {
      EXPECT_GT(plain_steps(summary, "Dead end"), 0);
    }
  }

  std::size_t plain_steps(const Summary& summary, const std::string& opening) const {
    const RunOptions range{
        .steps = {.max_steps = 100'000, .first = summary.from, .last = summary.to},
        .pictures = {.draws_values = false}};
    const RunPtr run = record_runs(*program_, range, ignore_warning).back();
    std::size_t count = 0;
    for (std::size_t i = 0; i < run->size(); ++i)
      count += plain_text(run->step(i)->caption).starts_with(opening) ? 1 : 0;
    return count;
  }

  const Program* program_ = nullptr;
  std::string text_;
  std::smatch match_;
};

Program fault_case(const std::string& name, const Settings& settings = {}) {
  return {decode_source(name, project_file("tests/cases/faults/" + name)), nullptr, settings};
}

TEST(Summaries, EveryCountAndVerbIsTrueOfItsStretch) {
  std::vector<Program> programs{fault_case("routes.rkt"), fault_case("seating.scm"),
                                fault_case("continuations.rkt"), fault_case("ball.rkt"),
                                fault_case("ball.rkt", {.keys = {{3, "space"}}})};
  for (const std::string& name : lecture_names())
    programs.push_back({decode_source(name, text_of_case(name))});
  for (const char* text :
       {"(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1))))) (sum 9)",
        "(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1))))) (sum 40)",
        "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (fib 9)",
        "(define (sq x) (* x x)) (do ((i 0 (+ i 1)) (s 0 (+ s (sq i)))) ((= i 30) s))",
        "(map (lambda (x) (* x x)) (iota 25))",
        "(define (pick l) (if (null? l) (amb) (amb (car l) (pick (cdr l)))))"
        "(define (sum n) (if (= n 0) 0 (+ (pick '(1 2)) (sum (- n 1)))))"
        "(let ((s (sum 4))) (require (= s 7)) s)",
        "(define (prod l k) (cond ((null? l) 1) ((= (car l) 0) (k 0))"
        "                         (else (* (car l) (prod (cdr l) k)))))"
        "(define (safe l) (call/cc (lambda (k) (prod l k))))"
        "(map safe '((1 2 3 4 5 0) (1 2 3 4 5 6) (3 2 1 0) (4 4 4 4 4 4 0)))",
        "(define (down n) (if (= n 0) (raise 'low) (+ 1 (down (- n 1)))))"
        "(define (try n) (guard (e (#t n)) (down n))) (+ (try 6) (try 7) (try 8))"})
    programs.push_back({decode_source(text, text)});
  SummaryJudge judge;
  for (const Program& program : programs) {
    for (const double budget : {15, 40, 110}) {
      SCOPED_TRACE(program.file->name + " in " + std::to_string(budget) + " s");
      judge.judge(program, budget);
    }
  }
  EXPECT_GE(judge.judged.size(), 12) << testing::PrintToString(judge.judged);
}

std::vector<std::string> lines_of_lecture(const Program& program, RunOptions options = {}) {
  options.lecture = true;
  std::vector<std::string> lines;
  for (const Summary& one :
       summaries_of(*build_runs(program, options, {}, ignore_warning).runs.back()))
    lines.push_back(one.text);
  return lines;
}

TEST(Summaries, AWorldCountsItsTicksAndShowsAKeyPress) {
  EXPECT_THAT(lines_of_lecture(fault_case("ball.rkt", {.keys = {{3, "space"}}})),
              testing::IsSupersetOf({"The key \" \" is pressed", "And so on, for 3 ticks"}));
}

TEST(Summaries, ACallThatAJumpLeavesHasNoValue) {
  const std::vector<std::string> seating =
      lines_of_lecture(fault_case("seating.scm"), {.steps = {.primitives = {"require"}}});
  EXPECT_THAT(seating, Contains("(require #false) is a dead end: go back to (amb 2 3)"));
  EXPECT_THAT(seating, testing::Not(Contains(HasSubstr("is (let"))));
  const Program escape =
      program_of("(+ 1 (call/cc (lambda (k) (* 2 (f k)))))", "(define (f k) (k 5))");
  EXPECT_THAT(lines_of_lecture(escape, {.steps = {.primitives = {"f"}}}),
              Contains(testing::EndsWith("is cut short by a jump")));
  EXPECT_EQ(lines_of_lecture(escape, {.steps = {.from = "f"}}).back(), "The run goes on from here");
}

TEST(Summaries, DifferentCallsReadDifferently) {
  EXPECT_THAT(lines_of_lecture(fault_case("continuations.rkt")),
              Contains("((lambda (v) …) 2) leads to ((lambda (v) ((lambda (x) x) …)) 6)"));
}

}  // namespace
}  // namespace grasp

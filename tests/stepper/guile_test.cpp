// Generated programs, judged by Guile. GRASP_SEEDS=N tries the first N seeds, and not the usual
// few.
#include <fmt/format.h>

#include <algorithm>
#include <regex>
#include <set>

#include "generator.h"
#include "program/library.h"
#include "support/judges.h"
#include "support/scheme.h"
#include "support/seeds.h"
#include "trace/links.h"

namespace grasp {
namespace {

constexpr const char* kJudge = "tests/stepper/guile_judge.scm";
constexpr std::uint32_t kUsualSeeds = 150;
constexpr std::uint32_t kSeedsPerProcess = 500;
constexpr std::size_t kJudgedSteps = 40;

/// One generated program and its steps.
struct Trial {
  std::string title;
  Generated program;
  RunPtr run;
  std::size_t judged;  ///< How many of its states are programs on their own.
  bool merges;         ///< Whether a step may be several.
};

/// Most runs show every step. The others merge steps, or open the library.
RunOptions options_for(std::uint32_t seed) {
  RunOptions options{.steps = {.max_steps = kJudgedSteps, .finish = true}};
  if (seed % 8 == 5) options.steps.skip = {"primitive", "conditionals", "lookup"};
  if (seed % 8 == 6) options.steps.only_calls = true;
  if (seed % 8 == 7) options.steps.step_into = {"append", "reverse", "filter", "foldr", "sort"};
  return options;
}

Trial trial_of(std::uint32_t seed) {
  const auto level = static_cast<Level>(seed % 3);
  const Generated program = generate_program(seed, level);
  const RunOptions options = options_for(seed);
  const RunPtr run = run_of(program.expression, program.definitions, options);
  return {fmt::format("seed {}:\n{}{}", seed, program.definitions, program.expression), program,
          run, level == Level::Effects ? 0 : run->size() + 1,
          options.steps.only_calls || !options.steps.skip.empty()};
}

/// Hands over the trials of all the seeds, a batch at a time, until a test fails.
void for_each_batch(const std::function<void(const std::vector<Trial>&)>& check) {
  const std::uint32_t seeds = seed_count(kUsualSeeds);
  for (std::uint32_t seed = 0; seed < seeds && !testing::Test::HasFailure();) {
    std::vector<Trial> batch;
    while (seed < seeds && batch.size() < kSeedsPerProcess) batch.push_back(trial_of(seed++));
    check(batch);
  }
}

/// Asks for the value of the expression as it was written, and then of each state.
std::string commands_for(const Trial& trial) {
  std::string commands = "reset\n";
  std::istringstream definitions(trial.program.definitions);
  for (std::string line; std::getline(definitions, line);) commands += "run " + line + "\n";
  commands += "show " + trial.program.expression + "\n";
  for (std::size_t i = 0; i < trial.judged; ++i) {
    const StatePtr state = trial.run->state(i);
    for (const Term& lifted : state->lifted) commands += "run " + print_line(lifted) + "\n";
    commands += "show " + print_line(state->term) + "\n";
  }
  return commands;
}

std::string state_with_lifted(const Run& run, std::size_t index) {
  std::string text;
  for (std::size_t i = 0; i <= index; ++i) {
    for (const Term& lifted : run.state(i)->lifted) text += print_line(lifted) + "\n";
  }
  return text + print_line(run.state(index)->term);
}

/// What the judge says of an expression.
struct Answer {
  std::string value;
  std::string output;
};

Answer next_answer(std::istream& answers) {
  Answer answer;
  std::getline(std::getline(answers, answer.value), answer.output);
  std::ranges::replace(answer.output, '|', '\n');
  return answer;
}

std::string output_of(const Run& run) {
  std::string output;
  for (std::size_t i = 0; i < run.size(); ++i) output += run.step(i)->output;
  return output + run.ending().output;
}

void check_values(const Trial& trial, std::istream& answers) {
  SCOPED_TRACE(trial.title);
  const Answer expected = next_answer(answers);
  std::vector<std::string> values(trial.judged);
  for (std::string& value : values) value = next_answer(answers).value;
  ASSERT_EQ(trial.run->ending().text, expected.value);
  ASSERT_EQ(output_of(*trial.run), expected.output);
  Session session(program_of(trial.program.expression, trial.program.definitions), fail_on_warning);
  const Ending unseen = session.evaluate(session.next_expression());
  ASSERT_EQ(std::tie(unseen.text, unseen.output), std::tie(expected.value, expected.output));
  for (std::size_t i = 0; i < trial.judged; ++i)
    ASSERT_EQ(values[i], expected.value) << "state " << i << ":\n"
                                         << state_with_lifted(*trial.run, i);
}

TEST(Guile, GivesEveryStepTheValueOfTheProgram) {
  for_each_batch([](const std::vector<Trial>& batch) {
    std::string commands;
    for (const Trial& trial : batch) commands += commands_for(trial);
    std::istringstream answers(ask_guile(kJudge, commands));
    for (const Trial& trial : batch) check_values(trial, answers);
  });
}

TEST(Guile, AgreesOnTheOrderOfArgumentsAndResults) {
  const std::vector<std::string> expressions{
      "(list (reduce - 0 '(1 2 3 4)) (reduce-right - 0 '(1 2 3 4)) (fold cons* '() '(1 2) '(3 4)))",
      "(list (assoc 2 '((1) (3)) <) (member 2 '(1 3) <) (delete 2 '(1 3) <))",
      "(list (alist-delete 2 '((1) (3)) <) (alist-copy '((a . 1))) (assq-ref '((a . 1)) 'a))",
      "(list (assoc-ref '(((a) . 1)) '(a)) (assv-ref '((1 . 2)) 3) (list-index < '(3 1) '(2 2)))",
      "(stable-sort '((1 a) (0 b) (1 c)) (lambda (a b) (< (car a) (car b))))",
      "(list (pair-fold cons '() '(a b)) (pair-fold-right cons* '() '(a b) '(c d e)))",
      "(list (unfold-right zero? - 1- 3 '(x)) (map-in-order + '(1) '(2)) (and-map 1+ '(1 2)))",
      "(list (list= eq?) (list= < '(1) '(2) '(3)) (list= = '(1) '(1 2)) (or-map 1+ '(1 2)))",
      "(list (lset<= eq? '(a) '(b a)) (lset= eq? '(a) '(b a)) (lset= eq? '(a b a) '(b a)))",
      "(list (lset-xor eq? '(a b c) '(b d e)) (lset-union eq? '(a b) '(c a d)))",
      "(list (lset-xor eq? '(a b) '(c d)) (lset-xor eq? '(a b) '(a)) (lset-xor eq? '(a) '(c a d)))",
      "(list (lset-xor eq? '(a b c d e) '(a e i o u)) (lset-xor eq? '() '(a b)))",
      "(receive all (lset-diff+intersection eq? '(a b c) '(c a)) all)",
      "(receive all (unzip5 '((1 2 3 4 5) (a b c d e))) all)",
      "(list (magnitude -2) (real-part 1.5) (imag-part 1.5) (sinh 0) (cosh 0) (tanh 1))",
      R"((list (string-take "abc" 1) (string-drop "abc" 1) (string-concatenate '("a" "b"))))",
  };
  std::string commands;
  for (const std::string& expression : expressions) commands += "reset\nshow " + expression + "\n";
  std::istringstream answers(ask_guile(kJudge, commands));
  for (const std::string& expression : expressions) {
    const Answer answer = next_answer(answers);
    EXPECT_VALUE(expression, answer.value);
  }
}

bool is_renaming(const Node& from, const Node& to) {
  static const std::regex suffix("(_[0-9]+)+$");
  return from.kind == Kind::Symbol && to.kind == Kind::Symbol && from.role != Role::Data &&
         std::regex_replace(from.text, suffix, "") == std::regex_replace(to.text, suffix, "");
}

void check_real_nodes(const Term& before, const Step& step) {
  const Term& after = step.after.term;
  ASSERT_EQ(std::ssize(step.origins), after.size());
  ASSERT_TRUE(before.contains(0, step.redex) && after.contains(0, step.result));
  for (const NodeId origin : step.origins) {
    ASSERT_TRUE(origin == kNoNode || before.contains(0, origin));
  }
  for (const Link& link : links_of(before, step)) {
    ASSERT_TRUE(before.contains(step.redex, before.at(link.from)));
    ASSERT_TRUE(after.contains(step.result, after.at(link.to)));
  }
}

/// All around the result is what was around the redex, node for node.
void check_context(const Term& before, const Step& step) {
  const Term& after = step.after.term;
  for (NodeId node = 0; node < after.size(); ++node) {
    if (after.contains(step.result, node)) continue;
    const NodeId source =
        node < step.result ? node : node - after.end(step.result) + before.end(step.redex);
    ASSERT_EQ(step.origins[node], source) << after[node].text;
    ASSERT_TRUE(before[source].text == after[node].text || is_renaming(before[source], after[node]))
        << before[source].text << " became " << after[node].text;
  }
}

/// Shared data that a step changes looks different all around it, but nothing there comes from the
/// redex, and the lists that hold the result stay.
void check_changed_context(const Term& before, const Step& step) {
  const Term& after = step.after.term;
  for (NodeId node = 0; node < after.size(); ++node) {
    if (after.contains(step.result, node)) continue;
    const NodeId source = step.origins[node];
    ASSERT_FALSE(source != kNoNode && before.contains(step.redex, source)) << after[node].text;
    ASSERT_EQ(after.contains(node, step.result),
              source != kNoNode && before.contains(source, step.redex));
  }
}

bool changes_data(const Generated& program) {
  static const std::regex changer("set-c[ad]r!|-set!|force|stream-cdr");
  return std::regex_search(program.definitions + program.expression, changer);
}

void check_links(const Trial& trial) {
  SCOPED_TRACE(trial.title);
  const bool mutates = changes_data(trial.program);
  for (std::size_t i = 0; i < trial.run->size(); ++i) {
    const StatePtr before = trial.run->state(i);
    const StepPtr step = trial.run->step(i);
    SCOPED_TRACE(fmt::format("{} from\n{}\nto\n{}", step->rule, print_line(before->term),
                             print_line(step->after.term)));
    ASSERT_NO_FATAL_FAILURE(check_real_nodes(before->term, *step));
    const bool timed_scenes = trial.merges || step->rule == "primitive" || step->rule == "force" ||
                              step->rule == "finish";
    const auto check = mutates && timed_scenes ? check_changed_context : check_context;
    ASSERT_NO_FATAL_FAILURE(check(before->term, *step));
  }
}

TEST(Generated, LinksPointAtRealNodesAndLeaveTheContextAlone) {
  for_each_batch([](const std::vector<Trial>& batch) {
    for (const Trial& trial : batch) check_links(trial);
  });
}

TEST(Generated, ProgramsUseEveryRule) {
  // The dialects' own rules are for Racket to judge, in tests/dialects.
  std::set<std::string> used{"",      "error",     "match",   "for", "with-handlers",
                             "cases", "type-case", "big-bang"};
  for (std::uint32_t seed = 0; seed < kUsualSeeds; ++seed) {
    const RunPtr run = trial_of(seed).run;
    for (std::size_t i = 0; i < run->size(); ++i) used.insert(run->step(i)->rule);
  }
  for (const auto& [rule, group] : library_rules()) {
    EXPECT_THAT(used, testing::Contains(std::string(rule)));
  }
}

}  // namespace
}  // namespace grasp

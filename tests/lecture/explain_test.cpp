// What --explain chooses, shows and says.
#include <nlohmann/json.hpp>
#include <regex>

#include "lecture/lecture_builder.h"
#include "stepper/explaining/source_comments.h"
#include "subtitles.h"
#include "support/graphics_backend.h"
#include "support/hard_cases.h"
#include "support/shell.h"
#include "trace/captions.h"

namespace grasp {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::Not;

Program course_program(const std::string& name) {
  for (const char* folder : {"tests/cases/algorithms/", "tests/cases/faults/"}) {
    if (std::filesystem::exists(project_path(folder + name)))
      return {decode_source(name, project_file(folder + name))};
  }
  return {decode_source(name, text_of_case(name))};
}

std::vector<RunPtr> explained(const Program& program, const LectureBudget& budget = {},
                              RunOptions options = {}) {
  options.explain = true;
  return build_runs(program, with_implications(options), budget, ignore_warning).runs;
}

RunPtr explained_text(const std::string& text) {
  return explained({decode_source("a.scm", text)}).back();
}

std::vector<std::string> captions_in(const Run& run) {
  std::vector<std::string> lines;
  for (std::size_t state = 0; state <= run.size(); ++state) {
    if (state == run.size() || !run.step(state)->continues)
      lines.push_back(plain_text(caption_at(run, state)));
  }
  return lines;
}

std::vector<std::string> terms_in(const Run& run) {
  std::vector<std::string> lines;
  for (std::size_t state = 0; state <= run.size(); ++state)
    lines.push_back(print_line(run.state(state)->term));
  return lines;
}

std::vector<std::string> explanation_of(const std::string& name) {
  return captions_in(*explained(course_program(name)).back());
}

TEST(Explain, FocusesOnWhatRecursLoopsOrChooses) {
  const std::map<std::string, std::vector<std::string>> focus{
      {"cube-root.scm", {"refine"}},
      {"primes.scm", {"sift", "first-few", "strike"}},
      {"selection-sort.scm", {"selection-sort!"}},
      {"signals.scm", {"walk"}},
      {"slope.scm", {"slope"}},
      {"tiny-lisp.scm", {"evaluate", "invoke"}},
      {"closures.rkt", {"interpret"}},
      {"routes.rkt", {"route", "try-each"}},
      {"seating.scm", {"seating"}},
      {"merge-sort", {"merge-sort", "merge"}}};
  for (const auto& [name, expected] : focus)
    EXPECT_THAT(explained(course_program(name)).back()->focus()->names, IsSupersetOf(expected))
        << name;
  for (const char* name :
       {"cube-root.scm", "signals.scm", "slope.scm", "tiny-lisp.scm", "seating.scm"})
    EXPECT_EQ(explained(course_program(name)).back()->focus()->names, focus.at(name)) << name;
}

TEST(Explain, TakesARecursivePredicateOrUtilityForAHelper) {
  const RunPtr run = explained_text(R"(
    (define (among? x l) (and (pair? l) (or (= x (car l)) (among? x (cdr l)))))
    (define (keep ok? l)
      (cond ((null? l) '()) ((ok? (car l)) (cons (car l) (keep ok? (cdr l)))) (else (keep ok? (cdr l)))))
    (define (distinct l)
      (cond ((null? l) '())
            ((among? (car l) (cdr l)) (distinct (cdr l)))
            (else (cons (car l) (distinct (keep positive? (cdr l)))))))
    (distinct '(1 2 1 3)))");
  EXPECT_THAT(run->focus()->names, ElementsAre("distinct"));
}

TEST(Explain, TellsAnIterationByItsValues) {
  EXPECT_THAT(
      explanation_of("cube-root.scm"),
      ElementsAre(
          "cube-root: The cube root of x, by improving a guess until it is close enough.",
          "What is (cube-root 20)?", "Call cube-root with x = 20: go on to (refine 1.0)",
          "In refine, guess is 1.0, so (close-enough? guess) is false: go on to (refine (better "
          "guess))",
          "guess is 7.33333, so (close-enough? guess) is false: (better 7.33333) is 5.01286",
          "Then, in refine, guess is 5.01286, 3.6072, 2.91715, 2.72818 and 2.71449 in turn",
          "In refine, guess is 2.71442, so (close-enough? guess) holds: refine gives 2.71442",
          "So (cube-root 20) is about 2.71442"));
}

TEST(Explain, SaysTheCommentOfAClauseAndTheVariantThatIsTaken) {
  EXPECT_THAT(
      explanation_of("slope.scm"),
      Contains("e is 2, so (constant? e) holds: a constant does not change; slope gives 0"));
  EXPECT_THAT(explanation_of("closures.rkt"),
              Contains(HasSubstr("e is (ref 'a), so the clause for ref is taken")));
}

TEST(Explain, NamesTheRequirementThatFails) {
  EXPECT_THAT(explanation_of("seating.scm"),
              Contains("Try bo = 2: ann is 1, so (not (beside? ann bo)) is false: a dead end"));
}

TEST(Explain, ShowsLoopsAndStateAsVariables) {
  const RunPtr run = explained(course_program("selection-sort.scm")).back();
  EXPECT_THAT(
      terms_in(*run),
      AllOf(Contains("((v = #(29 10 14 37 13)) (size = 5) (front = 0) (least = 1) (i = 2))"),
            Not(Contains(HasSubstr("begin")))));
  EXPECT_THAT(captions_in(*run),
              Contains("After (exchange! v front least), v is now #(10 29 14 37 13)"));
  EXPECT_THAT(terms_in(*explained(course_program("lockers.scm")).front()),
              Contains(HasSubstr("(item = 'coat)")));
}

TEST(Explain, ShowsDataThatNeverChangesByItsName) {
  EXPECT_THAT(terms_in(*explained(course_program("routes.rkt")).back()),
              Not(Contains(HasSubstr("(list 'ash (list 'birch"))));
  const RunPtr run = explained_text(
      "(define (total keys table) (if (null? keys) 0 (+ (cdr (assq (car keys) table)) "
      "(total (cdr keys) table)))) (total '(a c) '((a . 1) (b . 2) (c . 3) (d . 4)))");
  EXPECT_THAT(captions_in(*run),
              Contains("From here on, table stands for '((a . 1) (b . 2) (c . 3) (d . 4))"));
  EXPECT_THAT(terms_in(*run), Contains("(+ 1 (total '(c) table))"));
}

TEST(Explain, ShowsABodyAsItWasWritten) {
  const RunPtr run = explained_text(
      "(define (f n) (define rest (if (= n 0) 0 (f (- n 1)))) (define (g) rest) (+ n (g))) (f 2)");
  EXPECT_THAT(terms_in(*run),
              AllOf(Not(Contains(HasSubstr("(let ()"))), Contains(HasSubstr("(define rest"))));
  EXPECT_EQ(run->ending().text, "3");
}

TEST(Explain, NeverSkipsTheMomentThatDecidesTheAnswer) {
  const auto in_a_hurry = [](const std::string& name) {
    return captions_in(*explained(course_program(name), {.seconds = 15}).back());
  };
  EXPECT_THAT(in_a_hurry("routes.rkt"), Contains(HasSubstr("(symbol=? here goal) holds")));
  EXPECT_THAT(in_a_hurry("selection-sort.scm"),
              Contains(HasSubstr("(exchange! v front least), v is now #(10 13 14 29 37)")));
}

TEST(Explain, SumsUpTheCallsThatTheLogHas) {
  const std::regex summary("^Then(?:, in f,)? n is ([0-9, ]+) and ([0-9]+)");
  std::size_t judged = 0;
  for (const char* text :
       {"(define (f n) (if (= n 0) 1 (* n (f (- n 1))))) (f 7)",
        "(define (f n) (cond ((= n 1) 0) ((even? n) (f (/ n 2))) (else (f (+ 1 (* 3 n)))))) (f 9)",
        "(define (f n) (if (< n 2) n (+ (f (- n 1)) (f (- n 2))))) (f 6)"}) {
    for (const double seconds : {30, 50, 120}) {
      const RunPtr run = explained({decode_source("a.scm", text)}, {seconds},
                                   {.pictures = {.views = {.calls = true}}})
                             .back();
      for (std::size_t first = 0, end = 1; first < run->size(); first = end++) {
        while (end < run->size() && run->step(end)->continues) ++end;
        std::smatch said;
        const std::string caption = plain_text(run->step(first)->caption);
        if (!std::regex_search(caption, said, summary)) continue;
        std::string logged;
        for (const CallRecord& call : run->call_log().calls) {
          if (call.entered() > run->number(first) && call.entered() <= run->number(end))
            logged += (logged.empty() ? "" : ", ") + call.arguments[0].text;
        }
        EXPECT_EQ(said.str(1) + ", " + said.str(2), logged) << text;
        ++judged;
      }
    }
  }
  EXPECT_GE(judged, 3);
}

TEST(Explain, OfAVeryLongRunIsShortAndReachesTheValue) {
  const RunPtr run = explained_text(
      "(define (count n sum) (if (= n 0) sum (count (- n 1) (+ sum n)))) (count 50000 0)");
  EXPECT_LT(run->size(), 20);
  EXPECT_THAT(captions_in(*run), AllOf(Contains(HasSubstr("n goes from 49998 on to")),
                                       Contains("So (count 50000 0) is 1250025000")));
}

TEST(Explain, EndsOnAnErrorWhereItHappens) {
  const RunPtr run = explained_text("(define (f l) (+ (car l) (f (cdr l)))) (f '(1 2))");
  EXPECT_EQ(run->ending().outcome, Ending::Outcome::Error);
  EXPECT_THAT(terms_in(*run).back(), HasSubstr("(car '())"));
}

class EveryExplanation : public testing::TestWithParam<std::string> {};

TEST_P(EveryExplanation, ReachesTheValueInTheProgramsOwnWords) {
  const Program program = course_program(GetParam());
  const RunPtr run = explained(program).back();
  const RunPtr plain =
      record_runs(program, {.steps = {.max_steps = 0, .finish = true}}, ignore_warning).back();
  EXPECT_EQ(run->ending().text, plain->ending().text);
  ASSERT_TRUE(run->is_explained());
  const std::regex made_up(R"(\S_\d+\b|\d\.\d{9}|#<|\(let \(\))");
  const std::regex vague("this (list|call|vector|procedure|expression)|the lambda");
  for (std::size_t i = 0; i < run->size(); ++i) {
    const StepPtr step = run->step(i);
    const std::string caption = plain_text(step->caption);
    EXPECT_FALSE(std::regex_search(caption, made_up)) << caption;
    EXPECT_FALSE(std::regex_search(print_line(step->after.term), made_up)) << caption;
    EXPECT_FALSE(std::regex_search(spoken_text(step->caption), vague))
        << spoken_text(step->caption);
    if (step->events) {
      EXPECT_NE(step->panel.definition, nullptr) << caption;
    }
  }
}

std::vector<std::string> explained_names() {
  std::vector<std::string> names = lecture_names();
  names.insert(names.end(), {"cube-root.scm", "primes.scm", "selection-sort.scm", "signals.scm",
                             "slope.scm", "tiny-lisp.scm", "closures.rkt", "routes.rkt",
                             "seating.scm", "lockers.scm", "continuations.rkt"});
  return names;
}
INSTANTIATE_TEST_SUITE_P(Courses, EveryExplanation, testing::ValuesIn(explained_names()));

std::string purpose_of_last(const std::string& text) {
  const SourcePtr source = decode_source("a.scm", text);
  return purpose_at({source, static_cast<std::uint32_t>(text.rfind("(define"))});
}

TEST(Purpose, IsTheCommentAboveLessItsSignature) {
  EXPECT_EQ(purpose_of_last(
                ";; ----\n;; f : Number -> Number\n;; doubles\n;; a number\n(define (f x) x)"),
            "doubles a number");
  EXPECT_EQ(purpose_of_last(";; Number -> Number\n;; doubles\n(check-expect (f 1)\n  "
                            "2)\n\n;(define (f x) 0) ;stub\n\n(define (f x) x)"),
            "doubles");
  EXPECT_EQ(purpose_of_last("(define (f x)\n  ; doubles x\n  x)"), "doubles x");
}

TEST(Purpose, IsNotTakenFromAnotherDefinitionOrTheHeadOfTheFile) {
  EXPECT_EQ(purpose_of_last("; A -> B\n; of g\n(define (g) 1)\n(define (f x) x)"), "");
  EXPECT_EQ(purpose_of_last("; Homework 3\n\n(define (f x) x)"), "");
  EXPECT_EQ(purpose_of_last("(define (f x) x)\n; about the next"), "");
}

using Explained = Shell;
const std::string kSlope = "grasp-render \"$PROJECT/tests/cases/algorithms/slope.scm\" ";

TEST_F(Explained, SaysWhatItChoseAndPutsThatInTheTrace) {
  const Finished finished = run(kSlope + "--explain --format json -o -");
  EXPECT_THAT(finished.err, HasSubstr("the focus is on slope,"));
  EXPECT_EQ(nlohmann::json::parse(finished.out)["runs"][0]["focus"], nlohmann::json{"slope"});
  EXPECT_EQ(run(kSlope + "--explain --quiet").err, "");
}

TEST_F(Explained, TakesAFocusOfTheTeachersOwn) {
  const Finished finished = run(kSlope + "--explain --focus times --format vtt -o -");
  EXPECT_THAT(finished.out, HasSubstr("(eqv? b 1) holds"));
  EXPECT_EQ(finished.err, "");
  EXPECT_THAT(run(kSlope + "--focus slpoe").err,
              HasSubstr("--focus names slpoe, which the program never mentions"));
}

TEST_F(Explained, AFocusMakesOtherCallsOneStepInAPlainFilm) {
  write("a.scm",
        "(define (sq x) (* x x)) (define (f x) (+ 1 (sq x))) (define (main) (f (sq 2))) (main)");
  EXPECT_EQ(ok("grasp-render a.scm --focus f"),
            "(main)\n(f (sq 2))\n(f 4)\n(+ 1 (sq 4))\n(+ 1 16)\n17\n");
}

TEST_F(Explained, ANoteAttachesToAClause) {
  write("notes.scm",
        "(Note (clause slope (plus? e)) \"A sum: {e}.\") (Note (clause slope else) \"Never.\")");
  for (const std::string way : {"--explain", "--lecture", "--max-steps 1000"}) {
    const Finished finished = run(kSlope + way + " --with notes.scm --format vtt -o -");
    EXPECT_THAT(finished.out, HasSubstr("A sum: '(+ t 2).")) << way;
    EXPECT_THAT(finished.err, HasSubstr("slope never takes the clause for else")) << way;
  }
}

TEST_F(Explained, WarnsOnceOfAWordingThatLacksItsSentences) {
  write("de.toml", "version = 1\nlanguage = \"de\"\n[explain]\nholds = \"{tests} gilt\"\n");
  const Finished finished =
      run("grasp-render \"$PROJECT/tests/cases/faults/lockers.scm\" --explain --quiet --wording "
          "de.toml --format vtt -o -");
  EXPECT_THAT(finished.out, HasSubstr("(= attempt code) gilt"));
  EXPECT_THAT(finished.err, HasSubstr("of the sentences under [explain]"));
  EXPECT_EQ(std::ranges::count(finished.err, '\n'), 1);
}

TEST_F(Explained, KeepsToItsTimeInASceneAndWithAVoice) {
  write("a.scm", "(define (f n) (if (= n 0) 1 (* n (f (- n 1))))) (Stepper (f 9) explain: #t)");
  const std::vector<Subtitle> cues =
      subtitles_in(ok("grasp-render a.scm --duration 50 --narrate --format vtt -o -"));
  EXPECT_LE(cues.back().end, 50);
  EXPECT_EQ(cues.back().text, "So (f 9) is 362880");
}

TEST_F(Explained, IsDrawnInEveryKindOfOutput) {
  ok("grasp-render \"$EXAMPLES/explain/sort.scm\" --explain --duration 30 --size 320x180 --fps 3 "
     "-o a.gif -o a.pdf -o a.html -o a.txt -o a.json");
  EXPECT_THAT(read("a.json"), HasSubstr("(v = #(1 2 4 5 8))"));
}

}  // namespace
}  // namespace grasp

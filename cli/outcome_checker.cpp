#include "cli/outcome_checker.h"

#include <fmt/format.h>

#include <cstdio>
#include <sstream>
#include <utility>

#include "eval/datum.h"
#include "runtime/text/write.h"
#include "syntax/decoding/decode.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

constexpr std::size_t kLongestQuoted = 200;

/// Spells a datum as `write` does: `#true` becomes `#t`, and `'(1  2)` becomes `(1 2)`. Text that
/// is not one datum stays as it is.
std::string as_written(const std::string& text, const Limits& limits) {
  try {
    const SourcePtr source = decode_source("--expect", text);
    const std::vector<Term> terms = read_all(source);
    if (terms.size() != 1 || text.starts_with("#<")) return text;
    const Code& code = *code_of(terms[0], source);
    const bool quoted = code.prefixed && code[0].is_named("quote");
    return write_value(datum_of(quoted ? code[1] : code), limits.max_length);
  } catch (const SourceError&) {
    return text;
  }
}

}  // namespace

OutcomeChecker::OutcomeChecker(const Options& options)
    : options_(options),

      expected_(as_written(options.expected.value_or(""), options.settings.limits)) {}

void OutcomeChecker::add(const Ending& ending, std::size_t steps) {
  if (std::exchange(mid_line_, false)) std::fputc('\n', stderr);
  last_ = ending;
  const Console console(options_.quiet);
  if (ending.outcome == Ending::Outcome::Limit) {
    if (ending.is_as_asked) return;
    console.note(!ending.text.empty()
                     ? "the lecture stops before the value: " + ending.text
                     : fmt::format("stopped at the limit of {} step{}, before the value; see "
                                   "--max-steps and --finish{}",
                                   steps, steps == 1 ? "" : "s",
                                   options_.for_runs().lecture
                                       ? ""
                                       : ", or --lecture for the whole run in two minutes"));
  } else if (ending.outcome == Ending::Outcome::Error) {
    add_error(ending);
  }
}

void OutcomeChecker::add_error(const Ending& ending) {
  if (std::exchange(mid_line_, false)) std::fputc('\n', stderr);
  if (options_.allow_error)
    return Console(options_.quiet).note("the run ends in an error, as allowed: " + ending.text);
  if (++errors_ <= Console::kMostDiagnostics) Console::error(ending.place, ending.text);
  if (errors_ == Console::kMostDiagnostics + 1) Console().note("further errors are not shown");
  has_passed_ = false;
}

void OutcomeChecker::echo(const std::string& output) {
  if (options_.quiet || output.empty()) return;
  std::string text;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);)
    text += escape_controls(line) + (lines.eof() ? "" : "\n");
  std::fwrite(text.data(), 1, text.size(), stderr);
  mid_line_ = !text.ends_with('\n');
}

Exit OutcomeChecker::conclude(const std::function<Ending()>& finish) {
  if (options_.expected) {
    const Ending ending = last_.outcome == Ending::Outcome::Limit ? finish() : last_;
    const bool is_value = ending.outcome == Ending::Outcome::Value;
    const bool matches =
        ending.text == *options_.expected || (is_value && ending.text == expected_);
    if (!matches || (!is_value && !options_.allow_error)) {
      Console::error({}, fmt::format("expected {}, but {} {:.{}}", *options_.expected,
                                     is_value ? "the value is" : "the run ends in an error:",
                                     ending.text, kLongestQuoted));
      has_passed_ = false;
    }
  }
  return has_passed_ ? Exit::Done : Exit::Failed;
}

}  // namespace grasp

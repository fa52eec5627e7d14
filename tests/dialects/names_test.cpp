#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <set>

#include "eval/datum.h"
#include "eval/nested_evaluation.h"
#include "runtime/text/racket_text.h"
#include "support/judges.h"
#include "support/scheme.h"

namespace grasp {
namespace {

// Every procedure that a language has both here and in Racket, on a table of ordinary arguments.

constexpr const char* kMany =
    R"((0 1 2 -3 2.5 1/2 "" "a" " ab a " a #\a #t #f () (1 2 3) ("b" "a") ((a 1) (b 2)) #(1 2) even? +))";
constexpr const char* kFew = R"((0 2 "ab a" "a" (3 1 2) + <))";

/// Those whose results are chance or time, or that act on more than their arguments.
bool is_comparable(const std::string& name) {
  static const std::set<std::string> others{"random", "random-seed", "shuffle", "gensym",  "eval",
                                            "load",   "exit",        "time",    "features"};
  return !others.contains(name) && !name.ends_with('!') && !name.starts_with("current-") &&
         !name.starts_with("read") && !name.starts_with("peek") && !name.starts_with("check") &&
         !name.ends_with("ready?") && !name.ends_with("environment");
}

/// One language, with the data as its values.
class Subject {
 public:
  explicit Subject(const std::string& language)
      : session_(program_of("0", "#lang " + language), fail_on_warning) {}

  std::set<std::string> procedures() {
    std::set<std::string> names;
    for (const TopLevel* top_level = top(); top_level != nullptr; top_level = top_level->outer()) {
      for (const auto& [name, meaning] : bindings_of(*top_level)) {
        const auto* cell = as<Cell>(meaning);
        if (is_procedure(cell != nullptr ? cell->value : meaning) && is_comparable(name))
          names.insert(name);
      }
    }
    return names;
  }

  /// The call's text, and what it gives in Racket's notation.
  std::pair<std::string, std::string> call(const std::string& name,
                                           const std::vector<std::size_t>& indexes) {
    const Code& data = indexes.size() == 3 ? *few_ : *many_;
    std::string text = "(" + name;
    std::vector<Value> arguments;
    for (const std::size_t index : indexes) {
      const bool names_procedure = data[index].is_identifier() && !data[index].is_named("a");
      arguments.push_back(names_procedure ? evaluate_nested(&data[index], top())
                                          : datum_of(data[index]));
      text += " " + brief(datum_of(data[index]), {});
    }
    try {
      Value result = call_nested(identifier({intern(name)}), arguments, top());
      return {text + ")", result->type == Type::Values
                              ? "error"
                              : printed(result, Printing::Write, top()->dialect, SIZE_MAX)};
    } catch (const std::runtime_error& error) {
      return {text + ")", std::string_view(error.what()).find("complex") != std::string_view::npos
                              ? "complex"
                              : "error"};
    }
  }

 private:
  TopLevel* top() { return session_.interpreter().top_level(); }
  const Code* adopted(const char* text) {
    const Code* code = code_of(read_all(decode_source("data", text))[0], nullptr);
    session_.interpreter().adopt(*code);
    return code;
  }

  Session session_;
  const Code* many_ = adopted(kMany);
  const Code* few_ = adopted(kFew);
};

/// Of the names whose calls differ in some way, the first such call.
using Differences = std::map<std::string, std::string>;

struct Comparison {
  Differences wrong;    ///< Another value than Racket's, which nothing would tell a user of.
  Differences refused;  ///< An error, where Racket has a value.
  Differences lenient;  ///< A value, where Racket has an error.
  std::size_t calls = 0;
};

Comparison compare(const std::string& language, const std::string& module) {
  Subject subject(language);
  std::istringstream lines(ask_racket(fmt::format(
      "(calls {} ({}) {} {})", module, fmt::join(subject.procedures(), " "), kMany, kFew)));
  Comparison comparison;
  std::size_t count = 0;
  for (std::string name, theirs; lines >> name >> count; ++comparison.calls) {
    std::vector<std::size_t> indexes(count);
    for (std::size_t& index : indexes) lines >> index;
    std::getline(lines >> std::ws, theirs);
    const auto [call, ours] = subject.call(name, indexes);
    if (comparison.calls % 1000 == 0) heap().collect();
    // An object that has no written form is the same if there is one on both sides.
    if (ours == theirs || ours == "complex" || (ours != "error" && theirs.starts_with("#<")))
      continue;
    Differences& kind = ours == "error"     ? comparison.refused
                        : theirs == "error" ? comparison.lenient
                                            : comparison.wrong;
    kind.emplace(name, fmt::format("{} is {}, and not {}", call, ours, theirs));
  }
  return comparison;
}

std::string told(const Differences& differences, const std::string& known) {
  std::string text;
  for (const auto& [name, difference] : differences) {
    if ((" " + known + " ").find(" " + name + " ") == std::string::npos) text += difference + "\n";
  }
  return text;
}

// The known differences, of which docs/languages has those that a course could meet.
const std::string kLastDigit = "atan tanh ";
const std::string kOtherSpelling =
    "integer->char int->string make-string hasheq hasheqv make-hasheq make-hasheqv mcons ";
const std::string kOfFractions = "gcd lcm integer-sqrt ";

TEST(Names, MeanWhatTheyDoInRacket) {
  const Comparison comparison = compare("racket", "racket");
  EXPECT_GT(comparison.calls, 50'000);
  EXPECT_EQ(told(comparison.wrong, kLastDigit + kOtherSpelling + "rationalize string-split"), "");
  Differences refused = comparison.refused;
  // Racket takes a list for a set or a stream.
  std::erase_if(refused, [](const auto& entry) {
    return entry.first.find("set") != std::string::npos || entry.first.starts_with("stream-");
  });
  const std::string rare_arguments =
      "dropf-right takef-right in-cycle in-inclusive-range make-parameter open-input-string "
      "open-output-string "
      "string-normalize-spaces procedure-arity-includes?";
  EXPECT_EQ(told(refused, kOfFractions + rare_arguments), "");
}

TEST(Names, MeanWhatTheyDoInHtdp) {
  const Comparison comparison = compare("htdp/isl+", "lang/htdp-intermediate-lambda");
  EXPECT_GT(comparison.calls, 20'000);
  EXPECT_EQ(told(comparison.wrong, kLastDigit + kOtherSpelling), "");
  EXPECT_EQ(told(comparison.refused, kOfFractions), "");
  // Mostly, these do not check an argument that they have no need of.
  EXPECT_EQ(told(comparison.lenient,
                 "andmap compose equal~? format list* log memf number->string "
                 "number->string-digits ormap quicksort sort"),
            "");
}

}  // namespace
}  // namespace grasp

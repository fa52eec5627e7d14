#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "runtime/text/spell_text.h"
#include "support/graphics_backend.h"
#include "support/judges.h"
#include "support/scheme.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

std::vector<nlohmann::json> cases() {
  std::vector<nlohmann::json> all;
  std::istringstream lines(project_file("tests/cases/dialects.jsonl"));
  for (std::string line; std::getline(lines, line);) all.push_back(nlohmann::json::parse(line));
  return all;
}

/// The first error or warning, if any.
std::string fault_of(const std::string& source) {
  std::string fault;
  Session session({decode_source("case.rkt", source)},
                  [&](const Place&, const std::string& cause) { fault += cause; });
  while (const Code* form = fault.empty() ? session.next_expression() : nullptr) {
    const Ending ending = session.evaluate(form);
    if (ending.outcome == Ending::Outcome::Error) fault += ending.text;
  }
  return fault;
}

TEST(Cases, PassOrFailAsTheyShould) {
  for (const nlohmann::json& sample : cases()) {
    const std::string fault = fault_of(sample["program"]);
    EXPECT_EQ(fault.empty(), sample["passes"]) << sample["name"] << ": " << fault;
    EXPECT_THAT(fault, testing::Not(testing::HasSubstr("not defined"))) << sample["name"];
  }
}

TEST(Cases, DoTheSameInRacket) {
  std::string commands;
  for (const nlohmann::json& sample : cases())
    commands += "(run " + written_string(to_utf32(sample["program"].get<std::string>())) + ")";
  std::istringstream lines(ask_racket(commands));
  for (const nlohmann::json& sample : cases()) {
    std::string line;
    while (std::getline(lines, line) && line != "passes" && line != "fails") continue;
    EXPECT_EQ(line, sample["passes"] ? "passes" : "fails") << sample["name"];
  }
}

}  // namespace
}  // namespace grasp

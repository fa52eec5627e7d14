#include <set>

#include "program/library.h"
#include "stepper/step_policy.h"
#include "support/scheme.h"

namespace grasp {
namespace {

/// A section of the manual, from its heading to the next of the same rank.
std::string section(const std::string& heading) {
  const std::string manual = project_file("docs/language.md");
  const std::size_t start = manual.find("\n## " + heading + "\n");
  return manual.substr(start, manual.find("\n## ", start + 1) - start);
}

/// The words that stand between backquotes.
std::set<std::string> code_words(const std::string& text) {
  std::set<std::string> words;
  std::istringstream pieces(text);
  for (std::string prose, code;
       std::getline(pieces, prose, '`') && std::getline(pieces, code, '`');) {
    std::istringstream span(code);
    for (std::string word; span >> word;) words.insert(word);
  }
  return words;
}

/// The library's keywords, or else its other names.
std::set<std::string> library_names(bool keywords) {
  Session session({}, fail_on_warning, Session::Aim::Scenes);
  std::set<std::string> names;
  for (const Binding& binding : session.interpreter().library().bindings) {
    if (binding.meaning != nullptr && (binding.meaning->type == Type::Keyword) == keywords) {
      names.insert(binding.id.name->text);
    }
  }
  return names;
}

void expect_within(const std::set<std::string>& names, const std::set<std::string>& known) {
  std::vector<std::string> missing;
  std::ranges::set_difference(names, known, std::back_inserter(missing));
  EXPECT_THAT(missing, testing::IsEmpty());
}

TEST(Manual, NamesEveryKeywordRuleAndGroup) {
  const std::set<std::string> listed = code_words(section("Forms and rules"));
  expect_within(library_names(true), listed);
  const std::set<std::string> rules = skippable_names();
  expect_within({rules.begin(), rules.end()}, listed);
}

TEST(Manual, ListsTheProceduresThatThereAreAndNoOthers) {
  const std::string text = project_file("docs/languages/procedures.md");
  const std::set<std::string> listed = code_words(text.substr(text.find("\n|")));
  expect_within(library_names(false), listed);
  expect_within(listed, library_names(false));
}

}  // namespace
}  // namespace grasp

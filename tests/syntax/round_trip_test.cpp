#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <sstream>
#include <tuple>

#include "syntax/decoding/decode.h"
#include "syntax/printer.h"
#include "syntax/reading/reader.h"

namespace grasp {
namespace {

using Texts = std::vector<std::string>;

// clang-format off
const Texts kAtoms{
    "x", "list->vector", "+", "...", "@x", "λ", "阶乘", "|a b|", "||", "|a\nb|", "#:key", "0", "-1/2",
    "#xFF", "1e3", "#t", "#false", "#\\a", "#\\(", "#\\)", "#\\;", "#\\\"", "#\\space", "#\\x41",
    "#\\,", "\"\"", "\"a ; b\"", R"("\"\\")", "\"two\n  lines\"", "\"#|\""};
// clang-format on
const Texts kComments{
    ";\n",     "; (a \"b\n", ";; 注释 |#\n", "#||#",        "#| a #| b |# ) |#",
    "#;x ",    "#; (a b)",   "#;#;a b ",     "#;(a ; b\n)", "#| a\n     b\n\nc |#",
    "#|\ta|#", "#;\"a\n b\""};
const Texts kSpaces{" ", " ", "   ", "\t", "\n", "\n  ", "\n\n        ", "\r\n "};
const Texts kMarks{"'", "`", ", ", ",@", "#'", "#1="};
const std::vector<std::pair<std::string, std::string>> kBrackets{
    {"(", ")"}, {"[", "]"}, {"{", "}"}, {"#(", ")"}};

/// The text of a random datum, and what went into it.
class Sample {
 public:
  Sample() { add_datum(4); }

  std::string text;
  Texts atoms;
  int comments = 0;

 private:
  static int below(int bound) { return *rc::gen::resize(100, rc::gen::inRange(0, bound)); }
  static std::string one_of(const Texts& texts) { return *rc::gen::elementOf(texts); }

  void add_datum(int depth) {
    while (below(5) == 4) text += one_of(kMarks);
    if (depth > 0 && below(5) > 1) return add_list(depth - 1);
    atoms.push_back(one_of(kAtoms));
    text += atoms.back();
  }

  void add_list(int depth) {
    const auto [opening, closing] = *rc::gen::elementOf(kBrackets);
    text += opening;
    const int count = below(5);
    for (int i = 0; i < count; ++i) {
      if (i > 0 || below(3) == 2) add_gap();
      if (i > 0 && i + 1 == count && opening != "#(" && below(4) == 3) {
        text += '.';
        add_gap();
      }
      add_datum(depth);
    }
    if (below(3) == 2) add_gap();
    text += closing;
  }

  void add_gap() {
    text += one_of(kSpaces);
    while (below(4) == 3) {
      const std::string comment = one_of(kComments);
      text += comment + (below(2) == 1 ? one_of(kSpaces) : "");
      ++comments;
    }
  }
};

Term read_term(const std::string& text) {
  RC_LOG() << text << "\n----\n";
  const std::vector<Term> terms = read_all(decode_source("sample.scm", text));
  RC_ASSERT(terms.size() == 1U);
  return terms[0];
}

/// Each node's kind, parent, line breaks and text.
auto outline(const Term& term) {
  std::vector<std::tuple<int, NodeId, int, std::string>> nodes;
  for (const Node& node : term.nodes)
    nodes.emplace_back(static_cast<int>(node.kind), node.parent, node.spacing.breaks, node.text);
  return nodes;
}

/// With a fixed seed, so that a failure can be had again.
void expect_property(void (*property)()) {
  rc::detail::TestParams parameters;
  parameters.seed = 2024;
  parameters.maxSuccess = 1000;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

TEST(RoundTrip, SourceKeepsATermAndItsComments) {
  expect_property([] {
    const Sample sample;
    const Term term = read_term(sample.text);
    const Term again = read_term(print_source(term));
    RC_ASSERT(outline(again) == outline(term));
    Texts atoms;
    for (const Node& node : again.nodes) {
      if (node.is_datum() && !node.is_compound() && node.kind != Kind::Mark)
        atoms.push_back(node.text);
    }
    RC_ASSERT(atoms == sample.atoms);
    RC_ASSERT(std::ranges::count(again.nodes, Kind::Comment, &Node::kind) == sample.comments);
  });
}

TEST(RoundTrip, ALineKeepsATermWithoutItsComments) {
  expect_property([] {
    const Sample sample;
    const Term term = read_term(sample.text);
    const std::string line = print_line(term);
    RC_ASSERT(line.find('\n') == std::string::npos);
    RC_ASSERT(read_term(line).size() == term.size() - sample.comments);
    RC_ASSERT(print_line(read_term(line)) == line);
  });
}

}  // namespace
}  // namespace grasp

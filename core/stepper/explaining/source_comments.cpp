#include "stepper/explaining/source_comments.h"

#include <algorithm>
#include <cctype>
#include <string_view>
#include <vector>

namespace grasp {
namespace {

/// About two captions, which is as long as a viewer will wait for the program to start.
constexpr std::size_t kLongestPurpose = 200;
/// A design recipe's examples and stub fit in this many lines.
constexpr std::size_t kMostLinesAbove = 60;

std::string_view trimmed(std::string_view text, std::string_view marks = " \t\r") {
  const std::size_t first = text.find_first_not_of(marks);
  return first == text.npos ? "" : text.substr(first, text.find_last_not_of(marks) - first + 1);
}

std::size_t start_of_line(std::string_view text, std::size_t offset) {
  return offset == 0 ? 0 : text.rfind('\n', offset - 1) + 1;
}

std::string_view line_at(std::string_view text, std::size_t start) {
  return text.substr(start, text.find('\n', start) - start);
}

/// The lines before the one that starts at `start`, the nearest first.
std::vector<std::string_view> lines_above(std::string_view text, std::size_t start) {
  std::vector<std::string_view> lines;
  while (start > 0 && lines.size() < kMostLinesAbove) {
    start = start_of_line(text, start - 1);
    lines.push_back(line_at(text, start));
  }
  return lines;
}

bool is_comment(std::string_view line) { return trimmed(line).starts_with(';'); }

/// The comment that ends a line of code, from its semicolon on.
std::string_view comment_in(std::string_view line) {
  bool in_string = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '"') in_string = !in_string;
    if (line[i] == ';' && !in_string && (i == 0 || line[i - 1] != '#')) return line.substr(i);
    if (line[i] == '\\') ++i;
  }
  return "";
}

bool is_signature(std::string_view line) {
  return line.find("->") != line.npos || line.find("→") != line.npos;
}

/// False for a signature, a rule of dashes, code that is commented out, and a label such as "stub".
bool is_prose(std::string_view words) {
  const auto is_letter = [](unsigned char byte) { return byte >= 0x80 || std::isalpha(byte) != 0; };
  const bool has_arrow = words.find(" -> ") != words.npos || words.find("→") != words.npos;
  const bool is_code = words.starts_with('(') || words.starts_with('[') || words.starts_with('<');
  return std::ranges::any_of(words, is_letter) && !has_arrow && !is_code && words != "stub" &&
         words != "template" && !words.starts_with("Template ") && !words.starts_with("template ");
}

std::string prose_of(const std::vector<std::string_view>& comments) {
  std::string prose;
  for (const std::string_view comment : comments) {
    std::string_view words = trimmed(comment, " \t\r;=*-#");
    for (const std::string_view label : {"Purpose:", "purpose:", "PURPOSE:"}) {
      if (words.starts_with(label)) words = trimmed(words.substr(label.size()));
    }
    if (is_prose(words)) prose.append(prose.empty() ? "" : " ").append(words);
  }
  return prose;
}

/// The comment lines in a row that end at `lines[nearest]`, in the order in which they are read.
std::vector<std::string_view> block_from(const std::vector<std::string_view>& lines,
                                         std::size_t nearest) {
  std::vector<std::string_view> block;
  for (std::size_t i = nearest; i < lines.size() && is_comment(lines[i]); ++i)
    block.insert(block.begin(), lines[i]);
  return block;
}

bool starts_test_or_tag(std::string_view line) {
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"(check-", "(test", "(@", "(: ", "#;"},
      [&](std::string_view start) { return line.starts_with(start); });
}

/// HtDP's design recipe puts examples and a stub between the purpose and the definition. The
/// signature marks the comment that holds the purpose.
std::vector<std::string_view> block_with_signature(const std::vector<std::string_view>& lines) {
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].starts_with('(') && !starts_test_or_tag(lines[i])) break;
    if (!lines[i].starts_with(';')) continue;
    std::vector<std::string_view> block = block_from(lines, i);
    const auto signature = std::ranges::find_if(block, is_signature);
    if (signature != block.end() && !prose_of({signature, block.end()}).empty())
      return {signature, block.end()};
  }
  return {};
}

/// A comment of one or two words, such as "Exercise 2.42", heads a part of the file.
bool is_heading(const std::string& prose) { return std::ranges::count(prose, ' ') < 2; }

/// Whole sentences up to kLongestPurpose, or all of the first sentence.
std::string shortened(std::string prose) {
  if (prose.size() <= kLongestPurpose) return prose;
  std::size_t end = prose.rfind(". ", kLongestPurpose);
  if (end == prose.npos) end = prose.find(". ");
  if (end < 2 * kLongestPurpose) return prose.substr(0, end + 1);
  const std::size_t space = prose.rfind(' ', kLongestPurpose);
  return space == prose.npos ? "" : prose.substr(0, space) + " …";
}

std::vector<std::string_view> comments_opening_body(std::string_view text, std::size_t start) {
  std::vector<std::string_view> comments{comment_in(line_at(text, start))};
  for (start = text.find('\n', start); start != text.npos; start = text.find('\n', start)) {
    const std::string_view line = line_at(text, ++start);
    // A comment in the first column belongs to the next definition.
    if (!is_comment(line) || line.starts_with(';')) break;
    comments.push_back(line);
  }
  return comments;
}

}  // namespace

std::string purpose_at(const Place& definition) {
  if (!definition.source) return "";
  const std::string_view text = definition.source->text;
  const std::size_t start = start_of_line(text, definition.offset);
  if (!trimmed(text.substr(start, definition.offset - start)).empty()) return "";
  const std::vector<std::string_view> above = lines_above(text, start);
  std::string purpose = start == definition.offset ? prose_of(block_with_signature(above)) : "";
  const bool has_signature = !purpose.empty();
  if (purpose.empty()) purpose = prose_of(block_from(above, 0));
  if (!has_signature && is_heading(purpose)) purpose.clear();
  if (purpose.empty()) purpose = prose_of(comments_opening_body(text, start));
  return shortened(purpose);
}

std::string comment_on_clause(const Place& clause) {
  if (!clause.source) return "";
  const std::string_view text = clause.source->text;
  const std::size_t start = start_of_line(text, clause.offset);
  const std::string_view before = trimmed(text.substr(start, clause.offset - start));
  // Any other code before the clause may be what the line's comment is about.
  if (!before.empty() && before != "(cond") return "";
  std::string comment = prose_of({comment_in(line_at(text, start))});
  if (comment.empty()) comment = prose_of(block_from(lines_above(text, start), 0));
  return shortened(comment);
}

}  // namespace grasp

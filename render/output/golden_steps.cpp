#include "output/golden_steps.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <fstream>

#include "encode/files/output_file.h"
#include "syntax/printer.h"
#include "syntax/unicode.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

constexpr std::string_view kRecordHeading = "grasp-render golden steps, format ";
constexpr int kRecordFormat = 1;
constexpr std::string_view kMakerLabel = "made by: ";

/// Gathers one run's lines. Captions are left out, since a release may reword them.
class StepLister {
 public:
  StepLister(std::string prefix, std::vector<std::string>& lines)
      : prefix_(std::move(prefix)), lines_(lines) {}

  void list(const Run& run) {
    add_state(run.first(), *run.state(0));
    for (std::size_t i = 0; i < run.size(); ++i) {
      const StepPtr step = run.step(i);
      if (!step->is_pause) add_state(run.number(i + 1), step->after);
      if (!step->output.empty())
        add(fmt::format("output of step {}", run.number(i + 1)), step->output);
      if (step->tempo == Tempo::Note)
        add(fmt::format("note at step {}", run.number(i + 1)), plain_text(step->caption));
    }
    add_ending(run.ending());
  }

 private:
  void add_state(std::size_t number, const State& state) {
    add(fmt::format("step {}", number), print_line(state.term));
    for (const Term& definition : state.lifted)
      add(fmt::format("definition at step {}", number), print_line(definition));
    for (const Store::Entry& entry : state.store.entries)
      add(fmt::format("store at step {}", number), entry.name + " = " + entry.content.text);
  }

  void add_ending(const Ending& ending) {
    if (!ending.output.empty()) add("other output", ending.output);
    if (ending.tempo == Tempo::Note) add("last note", plain_text(ending.caption));
    if (ending.outcome == Ending::Outcome::Limit) return add("ending", "the step limit");
    add(ending.outcome == Ending::Outcome::Value ? "value" : "error", ending.text);
  }

  void add(const std::string& label, const std::string& text) {
    std::string& line = lines_.emplace_back(prefix_ + label + ": ");
    for (const char letter : text)
      line += letter == '\n' ? "\\n" : letter == '\r' ? "\\r" : std::string(1, letter);
  }

  std::string prefix_;
  std::vector<std::string>& lines_;
};

/// Git or an editor may have given the file Windows line ends, and a byte order mark.
std::vector<std::string> lines_in(std::istream& file) {
  constexpr std::string_view kMark = "\uFEFF";
  std::vector<std::string> lines;
  for (std::string line; std::getline(file, line);) {
    if (line.ends_with('\r')) line.pop_back();
    if (line.starts_with(kMark)) line.erase(0, kMark.size());
    if (!line.empty()) lines.push_back(std::move(line));
  }
  return lines;
}

std::string_view label_of(std::string_view line) { return line.substr(0, line.find(": ")); }

/// The part of a line's text that is around a character.
std::string excerpt_at(std::string_view line, std::size_t at) {
  constexpr std::size_t kEachSide = 30;
  const std::u32string text =
      to_utf32(line.substr(std::min(label_of(line).size() + 2, line.size())));
  const std::size_t start = std::min(at - std::min(at, kEachSide), text.size());
  return (start > 0 ? "..." : "") + to_utf8(text.substr(start, 2 * kEachSide)) +
         (start + 2 * kEachSide < text.size() ? "..." : "");
}

std::string difference_of(std::string_view stored, std::string_view actual) {
  const std::string_view label = label_of(stored);
  if (label != label_of(actual))
    return fmt::format("has {}: {}, where there is now {}: {}", label, excerpt_at(stored, 0),
                       label_of(actual), excerpt_at(actual, 0));
  const std::u32string before = to_utf32(stored.substr(label.size()));
  const std::u32string after = to_utf32(actual.substr(label.size()));
  const auto at =
      static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
  return fmt::format("differs first in {}: it was {}, and is now {}", label, excerpt_at(stored, at),
                     excerpt_at(actual, at));
}

}  // namespace

std::vector<std::string> step_lines(const std::vector<RunPtr>& runs) {
  std::vector<std::string> lines;
  for (std::size_t i = 0; i < runs.size(); ++i)
    StepLister(i == 0 ? "" : fmt::format("run {}, ", i + 1), lines).list(*runs[i]);
  return lines;
}

void write_step_record(const std::filesystem::path& path, const StepRecord& record) {
  write_file(path, fmt::format("{}{}\n{}{}\n{}\n", kRecordHeading, kRecordFormat, kMakerLabel,
                               record.maker, fmt::join(record.lines, "\n")));
}

std::optional<StepRecord> read_step_record(const std::filesystem::path& path) {
  if (std::error_code ignored; !std::filesystem::exists(path, ignored)) return std::nullopt;
  std::ifstream file(path, std::ios::binary);
  const std::vector<std::string> lines = lines_in(file);
  if (lines.size() < 2 || !lines[0].starts_with(kRecordHeading) ||
      !lines[1].starts_with(kMakerLabel))
    throw std::runtime_error("it is no record of steps");
  const std::string maker = lines[1].substr(kMakerLabel.size());
  if (lines[0].substr(kRecordHeading.size()) != std::to_string(kRecordFormat))
    throw std::runtime_error(fmt::format("grasp-render {} wrote it in a newer format", maker));
  return StepRecord{maker, {lines.begin() + 2, lines.end()}};
}

std::string first_difference(const std::vector<std::string>& stored,
                             const std::vector<std::string>& actual) {
  const auto [was, is] = std::ranges::mismatch(stored, actual);
  if (was == stored.end() && is == actual.end()) return {};
  if (was == stored.end())
    return fmt::format("ends before {}: {}", label_of(*is), excerpt_at(*is, 0));
  if (is == actual.end())
    return fmt::format("goes on to {}, which there is no longer", label_of(*was));
  return difference_of(*was, *is);
}

}  // namespace grasp

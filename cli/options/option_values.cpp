#include "cli/options/option_values.h"

namespace grasp {
namespace {

constexpr Canvas kFittedCanvas{1280, 720, true};
constexpr int kLeastSide = 16;

/// The numbers on either side of a separator.
std::pair<std::optional<int>, std::optional<int>> pair_in(std::string_view text,
                                                          std::string_view separators) {
  const std::size_t at = text.find_first_of(separators);
  if (at == std::string_view::npos) return {};
  return {number_in<int>(text.substr(0, at)), number_in<int>(text.substr(at + 1))};
}

}  // namespace

std::vector<std::string> split_at_commas(const std::string& text) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of(", ", start), text.size());
    if (end > start) parts.push_back(text.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

OptionSpec flag(const std::string& name, bool& target, const std::string& help, bool sense) {
  const auto take = [=, &target](const std::string& given) {
    if (given != "true" && given != "false") {
      throw UsageError(fmt::format("--{} is true or false, not '{}'", name, given));
    }
    target = (given == "true") == sense;
  };
  return {name, "", help, take, OptionSpec::Takes::Nothing};
}

OptionSpec run_option(const RunOptionSpec& spec, RunOptions& target) {
  const bool is_truth = spec.takes == RunOptionSpec::Takes::Truth;
  const bool is_list = spec.takes == RunOptionSpec::Takes::Names;
  const auto take = [=, &spec, &target](const std::string& given) {
    for (const std::string& value : is_list ? split_at_commas(given) : std::vector{given}) {
      if (spec.take(value, target)) continue;
      throw UsageError(fmt::format("--{} {} {}, not '{}'", spec.name, is_truth ? "is" : "takes",
                                   spec.expected, value));
    }
  };
  using Takes = OptionSpec::Takes;
  return {.name = spec.name,
          .kind = spec.placeholder,
          .help = spec.help,
          .take = take,
          .takes = is_truth  ? Takes::Nothing
                   : is_list ? Takes::Many
                             : Takes::One,
          .words = spec.words};
}

Canvas size_from(const std::string& text) {
  if (text == "fit") return kFittedCanvas;
  const auto [width, height] = pair_in(text, "xX");
  if (!width || !height || *width < kLeastSide || *height < kLeastSide) {
    throw UsageError(fmt::format(
        "--size takes WxH, such as 1280x720 and at least 16x16, or fit, not '{}'", text));
  }
  return {*width, *height};
}

std::vector<double> positions_from(const std::string& text) {
  std::vector<double> positions;
  for (const std::string& word : split_at_commas(text)) {
    const std::optional<double> position = number_in<double>(word);
    if (!position || !(*position >= 0 && *position <= 1e12)) {
      throw UsageError(
          fmt::format("--key-frames takes steps such as 0,2.5,7, or all, not '{}'", text));
    }
    positions.push_back(*position);
  }
  return positions;
}

Shard shard_from(const std::string& text) {
  const auto [part, parts] = pair_in(text, "/");
  if (!part || !parts || *part < 1 || *part > *parts) {
    throw UsageError(fmt::format("--shard takes K/N with K from 1 to N, not '{}'", text));
  }
  return {*part, *parts};
}

void take_keys(const std::string& text, std::vector<KeyPress>& keys) {
  for (const std::string& item : split_at_commas(text)) {
    const std::size_t colon = item.find(':', 1);
    const std::uint64_t last = keys.empty() ? 0 : keys.back().tick;
    std::optional<std::uint64_t> tick = keys.empty() ? 0 : last + 1;
    if (colon != std::string::npos) tick = number_in<std::uint32_t>(item.substr(0, colon));
    const std::string key = colon == std::string::npos ? item : item.substr(colon + 1);
    if (!tick || key.empty())
      throw UsageError(
          fmt::format("--keys takes a key or TICK:KEY, such as left or 12:space, not '{}'", item));
    if (*tick < last)
      throw UsageError(
          fmt::format("--keys must be in order, but '{}' comes after tick {}", item, last));
    keys.push_back({*tick, key});
  }
}

}  // namespace grasp

#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

#include "cli/options/option_table.h"
#include "trace/run_option_table.h"

// Functions that make an OptionSpec, one for each kind of value.

namespace grasp {

template <typename Number>
std::optional<Number> number_in(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

/// The parts of a list such as `a,b`.
std::vector<std::string> split_at_commas(const std::string& text);

/// A flag that sets `target` to `sense`. A flag such as `--no-caption` has a false `sense`.
OptionSpec flag(const std::string& name, bool& target, const std::string& help, bool sense = true);
/// The command line's form of an option that a `Stepper` takes too.
OptionSpec run_option(const RunOptionSpec& spec, RunOptions& target);

template <typename Target>
OptionSpec text(const std::string& name, const std::string& kind, Target& target,
                const std::string& help, OptionSpec::Names names = OptionSpec::Names::NoFile) {
  return {name,
          kind,
          help,
          [&target](const std::string& given) { target = given; },
          OptionSpec::Takes::One,
          names};
}

/// An option that sets `target` to a number times `unit`. The help shows the present value as the
/// default.
template <typename Target, typename Number>
OptionSpec number(const std::string& name, const std::string& kind, Target& target, Number least,
                  Number most, std::string help, Number unit = 1) {
  if constexpr (std::is_arithmetic_v<Target>) help += fmt::format(" ({})", target / unit);
  return {name, kind, help, [=, &target](const std::string& given) {
            const std::optional<Number> value = number_in<Number>(given);
            if (!value || !(*value >= least && *value <= most)) {
              throw UsageError(fmt::format("--{} takes a {}number from {} to {}, not '{}'", name,
                                           std::is_integral_v<Number> ? "whole " : "", least, most,
                                           given));
            }
            target = *value * unit;
          }};
}

template <typename Choice>
OptionSpec choice(const std::string& name, Choice& target, const std::vector<std::string>& words,
                  const std::vector<Choice>& values, const std::string& help) {
  const std::string kind = fmt::format("{}", fmt::join(words, "|"));
  const auto take = [=, &target](const std::string& given) {
    const auto found = std::ranges::find(words, given);
    if (found == words.end())
      throw UsageError(fmt::format("--{} takes {}, not '{}'", name, kind, given));
    target = values[found - words.begin()];
  };
  return {.name = name, .kind = kind, .help = help, .take = take, .words = words};
}

Canvas size_from(const std::string& text);
std::vector<double> positions_from(const std::string& text);
Shard shard_from(const std::string& text);
/// A key with no tick is pressed a tick after the one before.
void take_keys(const std::string& text, std::vector<KeyPress>& keys);

}  // namespace grasp

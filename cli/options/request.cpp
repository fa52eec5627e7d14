#include "cli/options/request.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/options/option_table.h"
#include "cli/targets.h"

namespace grasp {
namespace {

/// Pairs of options that cannot be given together.
constexpr std::pair<const char*, const char*> kExclusive[] = {
    {"speed", "duration"}, {"value", "output"},   {"value", "golden"},
    {"from", "steps"},     {"narrate", "script"}, {"recordings", "script"}};
/// In each pair, the first option means nothing without the second.
constexpr std::pair<const char*, const char*> kNeeds[] = {{"update-golden", "golden"},
                                                          {"depfile", "output"}};

bool is_set(const Request& request, const std::string& name) {
  const auto found = request.find(name);
  return found != request.end() && found->second.values != std::vector<std::string>{"false"};
}

void check_combinations(const Request& request) {
  for (const auto& [one, other] : kExclusive) {
    if (!is_set(request, one) || !is_set(request, other)) continue;
    // Given together, these two ask for the value as a picture.
    if (std::string_view(one) == "value" && std::string_view(other) == "output") continue;
    throw SourceError(request.at(one).place, fmt::format("--{} cannot go with --{}", one, other));
  }
  for (const auto& [one, other] : kNeeds) {
    if (!is_set(request, one) || is_set(request, other) || is_set(request, "batch")) continue;
    throw SourceError(request.at(one).place, fmt::format("--{} needs --{}", one, other));
  }
}

/// Fills in what follows from several options together.
void complete_settings(const Request& request, Options& options) {
  FilmOptions& film = options.film;
  Timing& timing = options.timing;
  timing.pace.is_given = {request.contains("morph"), request.contains("hold"),
                          request.contains("final-hold")};
  options.settings.normal_order = film.run.normal_order.value_or(false);
  film.run.lecture &= !options.value_only;
  film.run.explain &= !options.value_only;

  const std::vector<Format> formats = formats_of(options);
  film.outputs = {
      std::ranges::any_of(formats, [](Format one) { return Target{.format = one}.is_picture(); }),
      std::ranges::any_of(formats, [](Format one) { return Target{.format = one}.is_timed(); })};
  film.budget.pace = timing.pace;
  film.budget.seconds = timing.duration.value_or(film.budget.seconds * std::min(timing.speed, 1.0));
  film.budget.is_narrated |=
      !options.recordings.empty() || std::ranges::count(formats, Format::Lines) > 0;
}

}  // namespace

Request as_defaults(Request request) {
  for (auto& [name, given] : request) given.is_default = true;
  return request;
}

Request layered(Request under, const Request& over) {
  for (const auto& [one, other] : kExclusive) {
    if (is_set(over, one)) under.erase(other);
    if (is_set(over, other)) under.erase(one);
  }
  for (const auto& [name, given] : over) under[name] = given;
  return under;
}

Options options_from(const Request& request) {
  check_combinations(request);
  Options options;
  if (request.contains("file")) options.file = request.at("file").values.at(0);
  for (const OptionGroup& group : option_table(options)) {
    for (const OptionSpec& spec : group.options) {
      const auto given = request.find(spec.name);
      if (given == request.end()) continue;
      if (!given->second.is_default && is_set(request, spec.name))
        options.own[spec.name] = given->second.place;
      try {
        for (const std::string& value : given->second.values) spec.take(value);
      } catch (const UsageError& error) {
        throw SourceError(given->second.place, error.what());
      }
    }
  }
  complete_settings(request, options);
  if (options.bare) {
    options.style.switches = Switches::bare();
    options.style.title.clear();
  }
  return options;
}

}  // namespace grasp

#include "cli/narrator.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/console.h"
#include "words/wording.h"

namespace grasp {

std::shared_ptr<const Narration> narration_for(const std::vector<Target>& targets,
                                               const std::vector<Scene>& scenes,
                                               const Options& options, Inputs& inputs) {
  if (!options.film.budget.is_narrated || std::ranges::none_of(targets, &Target::is_timed))
    return nullptr;
  if (options.recordings.empty() && options.is_dry_run) return nullptr;
  if (options.recordings.empty() && !is_worded_in_english()) {
    throw UsageError(
        fmt::format("the built-in voice speaks only English, and the wording is in '{}': write the "
                    "lines with -o lines.tsv, and give --recordings",
                    wording_language()));
  }
  if (options.recordings.empty())
    return std::make_shared<const Narration>(
        scenes, [](const std::string& cause) { Console::warning({}, cause); });
  try {
    return std::make_shared<const Narration>(lines_of(scenes), options.recordings,
                                             [&](const auto& path) { inputs.add(path); });
  } catch (const RecordingsError& error) {
    for (const std::string& fault : error.faults) Console::error({}, fault);
    throw;
  }
}

}  // namespace grasp

#include "cli/focus_report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "words/wording.h"

namespace grasp {
namespace {

void warn_of_english_sentences() {
  const std::size_t count = is_worded_in_english() ? 0 : count_unworded("explain");
  if (count == 0) return;
  Console::warning({}, fmt::format("the wording file lacks {} of the sentences under [explain], "
                                   "which stay English; see --wording-template",
                                   count));
}

}  // namespace

void report_focus(const std::vector<RunPtr>& runs, const Console& console) {
  std::vector<std::string> names;
  for (const RunPtr& run : runs) {
    if (run->focus() == nullptr || !run->focus()->is_automatic) continue;
    for (const std::string& name : run->focus()->names) {
      if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
  }
  if (!names.empty())
    console.note(fmt::format(
        "the focus is on {}, and a call of any helper is one step; choose others with --focus",
        fmt::join(names, ", ")));
  if (std::ranges::any_of(runs, &Run::is_explained)) warn_of_english_sentences();
}

}  // namespace grasp

#include "trace/views.h"

#include <algorithm>
#include <utility>

namespace grasp {

bool add_view(std::string_view name, Views& views) {
  const auto* known = std::ranges::find(kViewNames, name, &ViewName::name);
  if (known == kViewNames.end()) return false;
  if (known->flag != nullptr) views.*known->flag = true;
  views.are_named = true;
  return true;
}

std::string view_choices() {
  std::string text;
  for (const ViewName& known : kViewNames)
    text.append(text.empty()                   ? ""
                : &known == &kViewNames.back() ? " or "
                                               : ", ")
        .append(known.name);
  return text;
}

/// The picture has room for one diagram, so the rarest need comes first. The diagram of
/// environments shows lists too, so it also serves a run that mutates data.
Views resolved(Views views, const RunReport& report) {
  if (!std::exchange(views.automatic, false)) return views;
  if (report.assigns_through_closure) {
    views.environments = true;
  } else if (report.mutates_data) {
    views.heap = true;
  } else if (report.log.branches()) {
    views.calls = true;
  } else {
    views.heap = views.heap || report.ends_sharing;
  }
  return views;
}

Views resolved_for_explanation(Views views, const RunReport& report) {
  // With longer arguments, a call tree would crowd out the definition and the expression.
  constexpr std::size_t kLongestCall = 18;
  if (!std::exchange(views.automatic, false)) return views;
  const auto is_short = [](const CallRecord& call) { return call.written.size() <= kLongestCall; };
  views.calls |= report.log.branches() && std::ranges::all_of(report.log.calls, is_short);
  return views;
}

}  // namespace grasp

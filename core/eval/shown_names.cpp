#include "eval/shown_names.h"

#include <fmt/format.h>

namespace grasp {

const Name* ShownNames::fresh(const Name* base,
                              const std::function<bool(const Name*)>& taken) const {
  for (int suffix = 1;; ++suffix) {
    const Name* name = intern(fmt::format("{}_{}", base->text, suffix));
    if (!source_.contains(name) && !lifted_names_.contains(name) && !taken(name)) return name;
  }
}

const Name* ShownNames::lift(const Cell& cell) {
  if (!renames_) return cell.name;
  if (const Name* known = find(cell)) return known;
  const Name* name = fresh(cell.name, [](const Name*) { return false; });
  lifted_names_.insert(name);
  return lifted_[cell.id] = name;
}

const Name* ShownNames::find(const Cell& cell) const {
  const auto found = lifted_.find(cell.id);
  return found != lifted_.end() ? found->second : cell.imported_as;
}

void ShownNames::clear() {
  lifted_.clear();
  lifted_names_.clear();
}

}  // namespace grasp

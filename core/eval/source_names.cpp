#include "eval/source_names.h"

#include "eval/scan.h"

namespace grasp {

void SourceNames::add(const Name* name) {
  if (used_.size() <= name->index) used_.resize(name->index + 1);
  used_[name->index] = true;
  const std::string& text = name->text;
  has_mutators_ = has_mutators_ || (text.size() > 1 && text.ends_with('!')) || text == "fluid-let";
}

void SourceNames::mark_assigned(const Code& form, TopLevel& top_level) {
  if (!has_mutators_) return;
  for (const Name* name : find_assignments(form, &top_level)) assigned_.insert(name);
  for (const Name* name : assigned_) {
    const Location location = locate({name}, &top_level);
    auto* cell = location.env == &top_level ? as<Cell>(location.meaning()) : nullptr;
    if (cell != nullptr) cell->assigned = true;
  }
}

}  // namespace grasp

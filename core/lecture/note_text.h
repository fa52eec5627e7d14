#pragma once

#include <functional>
#include <optional>

#include "trace/trace.h"

namespace grasp {

/// Gives the code that fills the blank `{name}`, or nothing if the name is unknown.
using NoteBlanks = std::function<std::optional<Phrase>(std::string_view name)>;

/// Splits a note into captions that each fit the caption bar. In `text`, `{name}` is a blank, and
/// code stands between backquotes.
std::vector<Caption> captions_of_note(std::string_view text, const NoteBlanks& blanks);

}  // namespace grasp

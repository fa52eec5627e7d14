#pragma once

#include <span>
#include <string>

#include "eval/environment.h"

namespace grasp {

/// Makes the prelude's hash-table procedures use the index of a large table, and not walk its list.
/// A call is one step either way. Procedures named in `opened` are stepped into, so they run as
/// written.
void set_table_shortcuts(Environment& library, std::span<const std::string> opened = {});

}  // namespace grasp

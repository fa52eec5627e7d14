#pragma once

#include "eval/settings.h"
#include "runtime/records.h"

namespace grasp {

struct Code;
struct Environment;

/// Defines each extension as a form or procedure that makes a tile, and each keyword as itself.
void add_extensions(const std::vector<Extension>& extensions, Environment& library);

/// A tile is a record of its arguments that knows the call that made it. Null for any other value.
const Record* as_tile(const Object* value);

}  // namespace grasp

#pragma once

#include <string>

#include "runtime/records.h"
#include "runtime/values.h"
#include "trace/snapshot.h"

namespace grasp {

/// A value in a few characters, much as `write` prints it. A procedure is its name, or λ.
Content glimpse(Value value);

std::string type_label(const RecordType& type);

/// Prints values as `write` does, until they have added up to so much that only their starts are.
class ValueWriter {
 public:
  struct Written {
    std::string text;
    bool is_whole;
  };
  Written write(const Object* value);

 private:
  std::size_t budget_ = std::size_t{4} << 20U;
};

}  // namespace grasp

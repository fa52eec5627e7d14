#pragma once

#include <string>
#include <vector>

#include "trace/snapshot.h"

namespace grasp {

/// Numbers some objects for a diagram in characters, the oldest first.
class ObjectNames {
 public:
  explicit ObjectNames(std::vector<const HeapObject*> objects);

  const std::vector<const HeapObject*>& objects() const { return objects_; }
  /// Such as `#2` for a pointer to one of them, and otherwise the text.
  std::string of(const Content& content) const;
  /// Such as `#1 = (a . #2)`.
  std::string line_of(const HeapObject& object) const;

 private:
  std::vector<const HeapObject*> objects_;
};

}  // namespace grasp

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
  /// A number such as `#2` for a pointer to one of the objects, and otherwise the content's text.
  std::string of(const Content& content) const;
  /// A line that describes an object, such as `#1 = (a . #2)`.
  std::string line_of(const HeapObject& object) const;

 private:
  std::vector<const HeapObject*> objects_;
};

}  // namespace grasp

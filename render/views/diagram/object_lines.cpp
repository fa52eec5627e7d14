#include "views/diagram/object_lines.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace grasp {

ObjectNames::ObjectNames(std::vector<const HeapObject*> objects) : objects_(std::move(objects)) {
  std::ranges::sort(objects_, {}, &HeapObject::id);
}

std::string ObjectNames::of(const Content& content) const {
  const auto found = std::ranges::find(objects_, content.target, &HeapObject::id);
  return found == objects_.end() ? content.text : fmt::format("#{}", found - objects_.begin() + 1);
}

std::string ObjectNames::line_of(const HeapObject& object) const {
  std::vector<std::string> parts;
  for (const Field& field : object.fields)
    parts.push_back((field.name.empty() ? "" : field.name + ": ") + of(field.content));
  if (object.fields_left_out > 0)
    parts.push_back(fmt::format("and {} more", object.fields_left_out));
  const std::string name = of({.target = object.id});
  switch (object.form) {
    case HeapObject::Form::Pair:
      return fmt::format("{} = ({})", name, fmt::join(parts, " . "));
    case HeapObject::Form::Vector:
      return fmt::format("{} = vector {}", name, fmt::join(parts, " "));
    case HeapObject::Form::Record:
      return fmt::format("{} = {} {}", name, object.label, fmt::join(parts, ", "));
    case HeapObject::Form::Procedure:
      break;
  }
  return fmt::format("{} = λ {} in {}", name, object.label, frame_name(object.frame));
}

}  // namespace grasp

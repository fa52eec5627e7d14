#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "runtime/heap.h"

namespace grasp {

/// A tile as a program holds it: the call that asks for one, with its arguments.
struct TileValue final : Object {
  static constexpr Type kType = Type::Tile;
  TileValue(std::string_view kind, std::vector<Value> values, const Object* made_by)
      : Object(kType), name(kind), arguments(std::move(values)), call(made_by) {}
  void trace(Marker& marker) const override {
    marker.mark(call);
    for (Value argument : arguments) marker.mark(argument);
  }
  std::size_t extra_bytes() const override { return arguments.capacity() * sizeof(void*); }

  std::string_view name;
  std::vector<Value> arguments;
  const Object* call;  ///< The code of the call, for the places in error messages.
};

}  // namespace grasp

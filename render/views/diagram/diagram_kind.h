#pragma once

#include <memory>
#include <string>
#include <vector>

#include "trace/views.h"
#include "views/diagram/diagram_view.h"

namespace grasp {

/// A kind of diagram. Each kind is listed in registry.cpp.
struct DiagramKind {
  std::string_view tile;  ///< The name of the diagram's tile in a scene.
  bool Views::*flag;
  std::unique_ptr<DiagramView> (*make)(const RunPtr& run, const Look& look);
  /// The diagram as lines of text, for character output.
  std::vector<std::string> (*lines)(const Run& run, std::size_t state);
};

template <typename Made>
std::unique_ptr<DiagramView> make_diagram(const RunPtr& run, const Look& look) {
  return std::make_unique<Made>(run, look);
}

}  // namespace grasp

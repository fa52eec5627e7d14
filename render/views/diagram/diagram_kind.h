#pragma once

#include <memory>
#include <string>
#include <vector>

#include "trace/views.h"
#include "views/diagram/diagram_view.h"

namespace grasp {

/// A kind of diagram. Each is listed in registry.cpp.
struct DiagramKind {
  std::string_view tile;  ///< Its name in a scene.
  bool Views::*flag;
  std::unique_ptr<DiagramView> (*make)(const RunPtr& run, const Look& look);
  /// Its form in characters.
  std::vector<std::string> (*lines)(const Run& run, std::size_t state);
};

template <typename Made>
std::unique_ptr<DiagramView> make_diagram(const RunPtr& run, const Look& look) {
  return std::make_unique<Made>(run, look);
}

}  // namespace grasp

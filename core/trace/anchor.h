#pragma once

#include <cstdint>

#include "syntax/term.h"

namespace grasp {

/// A place that a view can point to.
struct Anchor {
  enum class Site : std::uint8_t {
    Term,     ///< The key is a node.
    Store,    ///< The key is the id of an entry or an object; the part is one of its fields.
    Console,  ///< The end of the printed text.
    Calls,    ///< The key is the index of a call.
    Frames,   ///< The key is the number of a frame; the part is the key of a binding.
  };
  Site site;
  std::uint64_t key = 0;
  int part = 0;

  static Anchor of_node(NodeId node) { return {Site::Term, static_cast<std::uint64_t>(node)}; }
  bool is_node() const { return site == Site::Term; }
  NodeId node() const { return static_cast<NodeId>(key); }
  bool operator==(const Anchor&) const = default;
};

}  // namespace grasp

#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace grasp {

/// What a node is, as the reader sees it.
enum class Kind : std::uint8_t {
  List,      ///< The text is the opening bracket: `(`, `[`, `{`, `#(` or `#u8(`.
  Prefixed,  ///< A Mark and a datum, as in `'x`, `,@x` or `#0=x`. The node has no text.
  Mark,
  Symbol,
  Number,
  String,
  Character,
  Boolean,
  Image,  ///< The text is only a description of the image.

  Label,    ///< A reference to a datum label, `#0#`.
  Dot,      ///< The dot of an improper list.
  Comment,  ///< A `;`, `#|` or `#;` comment, delimiters included. It may span lines.
  Note,     ///< The value of the previous sibling. Only the environment model makes notes.
};

/// What a node means in its program, which decides its colour. The reader leaves it Plain.
enum class Role : std::uint8_t { Plain, Keyword, Procedure, Data, Cell, Promise, Continuation };

/// Where a node stood among its siblings. A value that is substituted for the node keeps this
/// spacing.
struct Spacing {
  static constexpr std::uint16_t kNoColumn = 0xFFFF;
  std::uint16_t column = kNoColumn;  ///< In columns from 0; tabs stop every 8, wide glyphs count 2.
  std::uint8_t spaces = 1;           ///< Columns since the previous sibling, if on its line.
  std::uint8_t breaks = 0;           ///< Line breaks since the previous sibling or the opening.
  bool operator==(const Spacing&) const = default;
};

/// An index into a Term's nodes.
using NodeId = std::int32_t;
constexpr NodeId kNoNode = -1;

struct Drawing;
using DrawingPtr = std::shared_ptr<const Drawing>;

/// One occurrence of an atom, list or comment.
struct Node {
  Kind kind = Kind::Symbol;
  Role role = Role::Plain;
  bool is_value = false;  ///< A list that shows data, and not code. The reader leaves it false.
  Spacing spacing;
  NodeId parent = kNoNode;
  std::int32_t size = 1;     ///< The number of nodes in the subtree, this node included.
  std::uint32_t offset = 0;  ///< The offset of the node's first byte in its Source, if it has one.
  std::string text;          ///< The text as it is spelled.
  /// If set, a picture shows the drawing in place of the node's text and parts.
  DrawingPtr drawing;

  bool is_compound() const { return kind == Kind::List || kind == Kind::Prefixed; }
  /// Whether a Path counts this node.
  bool is_datum() const { return kind != Kind::Comment && kind != Kind::Dot && kind != Kind::Note; }
};

/// Child indexes from the whole expression down. `'x` counts as the list `(quote x)`.
using Path = std::vector<int>;

/// An expression as it is written or shown. Nodes lie in preorder, so walks are loops, the root is
/// node 0, and a subtree is a range.
struct Term {
  std::vector<Node> nodes;

  const Node& operator[](NodeId id) const { return nodes[static_cast<std::size_t>(id)]; }
  NodeId size() const { return static_cast<NodeId>(nodes.size()); }
  /// The node after the subtree at `id`.
  NodeId end(NodeId id) const { return id + (*this)[id].size; }
  bool contains(NodeId outer, NodeId inner) const { return outer <= inner && inner < end(outer); }

  /// The two parts of a Prefixed node.
  static NodeId mark_of(NodeId prefixed) { return prefixed + 1; }
  static NodeId datum_of(NodeId prefixed) { return prefixed + 2; }
  /// The datum of a Prefixed node. Any other node is returned as it is.
  NodeId unquoted(NodeId id) const {
    return (*this)[id].kind == Kind::Prefixed ? datum_of(id) : id;
  }
  /// The node under all of its marks, such as the list in `''(a)`.
  NodeId unmarked(NodeId id) const;
  /// The Prefixed node whose datum this is, or kNoNode.
  NodeId quotation_of(NodeId id) const;

  /// Every child, comments and dots included.
  std::vector<NodeId> children(NodeId id) const;
  /// The children that paths count.
  std::vector<NodeId> elements(NodeId id) const;
  /// For each node, how many nodes enclose it.
  std::vector<std::size_t> depths() const;
  Path path_to(NodeId id) const;
  /// The node at `path`, or kNoNode.
  NodeId at(const Path& path) const;
  Term subterm(NodeId id) const;
  /// Whether every node's `parent` and `size` describe one tree in preorder. For assertions.
  bool is_preorder() const;
};

}  // namespace grasp

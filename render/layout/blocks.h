#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "layout/drawings/illustration.h"
#include "layout/folding.h"
#include "layout/forms.h"
#include "layout/layout.h"

namespace grasp {

/// A part of a term as it is shown, once folding is done.
struct Block {
  /// A Quotation is two parts that are never broken apart: a mark and its datum, or code and its
  /// note.
  enum class Kind : std::uint8_t { Text, Ellipsis, Note, Quotation, List, Picture };
  Kind kind = Kind::Text;
  NodeId node = kNoNode;
  NodeId end = kNoNode;  ///< One past the last node that the block stands for.
  std::string text;      ///< For a list, the text before its box, such as the `#` of a vector.
  Ink ink = Ink::Text;
  /// The width of `text` on one line, or infinity if the text cannot be on one line.
  double width = 0;
  std::vector<std::size_t> parts;
  FormStyle form;
  bool is_data = false;
  bool is_gap = false;
  /// The drawing of a Picture, or of a Note whose value is drawn. The drawing shows the node
  /// `drawn`, and hides any quote mark before that node.
  std::shared_ptr<const Illustration> picture;
  NodeId drawn = kNoNode;
  bool is_thumbnail = false;

  bool is_comment() const { return kind == Kind::Text && ink == Ink::Comment; }
};

/// Each block comes after its parts, so the whole term is the last.
using Blocks = std::vector<Block>;

/// The blocks of a folded term, or nothing if far more would be shown than any frame has room for.
/// With `cuts_decimals`, a long decimal is cut short, unless it would then look like a different
/// number in the term.
std::optional<Blocks> blocks_of(const Term& term, const Folding& folding, const Painter& measurer,
                                bool cuts_decimals);

}  // namespace grasp

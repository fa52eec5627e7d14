#pragma once

#include <cstdint>
#include <vector>

#include "layout/blocks.h"
#include "layout/cost.h"

namespace grasp {

/// The distances within a typeset term, in ch.
namespace spacing {
constexpr double kRow = 2.5;
constexpr double kSpace = 0.8;
constexpr double kIndent = 1.1;
/// The margins inside a list: from an open box to text, from a data box to text, and from any box
/// to a box inside it.
constexpr double kTextMargin = 0.75;
constexpr double kDataBoxMargin = 0.55;
constexpr double kBoxMargin = 0.5;
constexpr double kAfterMark = 0.1;
constexpr double kBeforeNote = 0.3;
}  // namespace spacing

/// The space before a part that trails: see `PartPosition::trails`.
inline double trailing_space(const Block& part) {
  return part.kind == Block::Kind::Note ? spacing::kBeforeNote : spacing::kSpace;
}

/// Where a list's lines break.
struct Breaks {
  enum class Pattern : std::uint8_t {
    None,
    Authors,  ///< Where the source had its breaks.
    Hanging,  ///< Before every operand, except the first or those of the form's header.
    Last,     ///< Before the last operand.
    All,      ///< Before every operand.
    Filled,   ///< Wherever a line would pass `width`.
  };
  Pattern pattern = Pattern::None;
  bool aligned = false;  ///< Later lines start under the first operand, and not at a small indent.
  std::uint8_t width = 0;
};

/// Where a part of a list stands.
struct PartPosition {
  bool starts_row;
  double x;  ///< From the left side of the list.
  /// Whether the part follows the last line of the part before it, wherever that line ends. A note
  /// does so, and so does an ellipsis or a short atom at the end of a list.
  bool trails = false;
  bool operator==(const PartPosition&) const = default;
};

/// What the author's line breaks count for.
enum class Fidelity : std::uint8_t {
  Substituted,  ///< Values have been substituted in, so a break is kept only if it still helps.
  Written,      ///< The code is as the author wrote it, so every break is worth keeping.
  Literal,      ///< Breaks are kept, with their columns, unless nothing else fits.
};

/// `usual`, unless the user has asked for literal indentation.
inline Fidelity fidelity_for(Indent indent, Fidelity usual) {
  return indent == Indent::Literal ? Fidelity::Literal : usual;
}

/// The ways in which a Lisp pretty-printer could break one list, and the penalty of each.
class Breaker {
 public:
  /// `flat` has each block's width on one row, or infinity if it cannot be on one.
  Breaker(const Term& term, const Blocks& blocks, const std::vector<double>& flat, std::size_t list,
          Fidelity fidelity);

  std::vector<Breaks> choices() const;
  /// The position of each part under these breaks. Only the last part of a row, or a part that is
  /// trailed, may have several lines. The result is empty if some other part would need several.
  std::vector<PartPosition> arrange(Breaks breaks) const;
  /// How ugly these breaks are, not counting the rows that they take.
  Penalty penalty(Breaks breaks, const std::vector<PartPosition>& positions) const;
  /// Whether the list's breaks from a step ago were made for parts that have since become short.
  bool are_stale(Breaks earlier) const;

 private:
  const Block& part(std::size_t index) const { return blocks_[list_.parts[index]]; }
  double width_of(std::size_t index) const { return flat_[list_.parts[index]]; }
  bool has_operator() const;
  bool are_peers() const;
  bool is_word(std::size_t index) const;
  bool may_trail(std::size_t index) const;
  bool moves_up(std::size_t index) const;
  bool was_broken(std::size_t index) const;
  bool breaks_before(std::size_t index, Breaks breaks, double x) const;
  double space_before(std::size_t index) const;
  double indentation(std::size_t index, Breaks breaks,
                     const std::vector<PartPosition>& positions) const;
  Penalty breaking_penalty(std::size_t index) const;
  Penalty joining_penalty(std::size_t index) const;

  const Term& term_;
  const Blocks& blocks_;
  const std::vector<double>& flat_;
  const Block& list_;
  Fidelity fidelity_;
  bool is_clause_;
  double one_row_ = 0;  ///< The width of the list's parts, side by side.
};

}  // namespace grasp

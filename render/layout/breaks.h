#pragma once

#include <cstdint>
#include <vector>

#include "layout/blocks.h"

namespace grasp {

/// The distances within a typeset term, in ch.
namespace spacing {
constexpr double kRow = 2.5;
constexpr double kSpace = 0.8;
constexpr double kIndent = 1.1;
/// From the side of a box or a slab to text in it, or to another box.
constexpr double kTextMargin = 0.75;
constexpr double kDataBoxMargin = 0.55;
constexpr double kBoxMargin = 0.5;
constexpr double kAfterMark = 0.1;
constexpr double kBeforeNote = 0.3;
}  // namespace spacing

/// Before a part that trails.
inline double trailing_space(const Block& part) {
  return part.kind == Block::Kind::Note ? spacing::kBeforeNote : spacing::kSpace;
}

/// Where a list's lines break.
struct Breaks {
  enum class Pattern : std::uint8_t {
    None,
    Authors,  ///< Where the source had them.
    Hanging,  ///< Before every operand but the first, or but those of the header.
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
  /// An ellipsis or a short atom at the end follows the last line of the part before it, wherever
  /// that ends.
  bool trails = false;
  bool operator==(const PartPosition&) const = default;
};

/// What the author's line breaks count for.
enum class Fidelity : std::uint8_t {
  Substituted,  ///< They are kept where they still serve.
  Written,      ///< The code is as the author wrote it, so they all serve.
  Literal,      ///< They are kept, with their columns, unless nothing else fits.
};

/// `usual`, unless the user has asked for literal indentation.
inline Fidelity fidelity_for(Indent indent, Fidelity usual) {
  return indent == Indent::Literal ? Fidelity::Literal : usual;
}

/// A Lisp pretty-printer's choices for one list, and how much it dislikes each.
class Breaker {
 public:
  /// `flat` has each block's width on one row, or infinity if it cannot be on one.
  Breaker(const Term& term, const Blocks& blocks, const std::vector<double>& flat, std::size_t list,
          Fidelity fidelity);

  std::vector<Breaks> choices() const;
  /// Only the last part of a row, or one that is trailed, may have several lines. There are none if
  /// that cannot be.
  std::vector<PartPosition> arrange(Breaks breaks) const;
  /// In rows' worth of ugliness.
  double penalty(Breaks breaks, const std::vector<PartPosition>& positions) const;
  /// Whether breaks that it had were made for parts that have since shrunk to nearly nothing.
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
  double breaking_penalty(std::size_t index) const;
  double joining_penalty(std::size_t index) const;

  const Term& term_;
  const Blocks& blocks_;
  const std::vector<double>& flat_;
  const Block& list_;
  Fidelity fidelity_;
  bool is_clause_;
  double one_row_ = 0;  ///< The width of its parts, side by side.
};

}  // namespace grasp

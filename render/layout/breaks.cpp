#include "layout/breaks.h"

#include <algorithm>
#include <cmath>

namespace grasp {
namespace {

using Pattern = Breaks::Pattern;

// Widths in ch. A list up to kNeverBroken wide breaks only where its author broke it. Up to kBrief,
// a list is too short to need its earlier breaks. Data up to kLongData reads best on one row. An
// operator up to kShortOperator wide, or an operand up to kLongestAligned, counts as short.
constexpr double kNeverBroken = 13;
constexpr double kShortOperator = 2;
constexpr double kBrief = 24;
constexpr double kLongData = 32;
constexpr double kLongestAligned = 8;
constexpr std::uint8_t kFillWidths[] = {14, 19, 25, 32, 41, 52, 66, 84};

// The penalties of breaks. A row has the penalty 1, or 2.1 when room is short. So a penalty between
// the two is avoided while there is room, and accepted to save a row when there is not.

/// A break that the author did not make. The penalty is small, since the new row counts too.
constexpr Penalty kNewBreak = 0.15;
/// A new break between two atoms, or inside short data. Almost any other place is better.
constexpr Penalty kCloseKnit = 0.9;
/// Added to a new break in a definition, which should look as its author wrote it.
constexpr Penalty kRewritten = 0.9;
/// A call with some operands on one line and others below, which loses a tie to an even pattern.
constexpr Penalty kRagged = 0.3;
/// An operator alone on its line, which is worse than a break between two operands.
constexpr Penalty kLoneOperator = 0.5;
/// Later operands at a small indent and not under the first, which is for when width is short.
constexpr Penalty kUnaligned = 0.6;
/// Dropping the author's break between two operands. Just above a row, so the break stays while
/// there is room.
constexpr Penalty kJoinedOperands = 1.2;
/// Dropping the author's break before a body or a branch, which goes only after those of operands.
constexpr Penalty kJoinedStructure = 1.6;
/// A break inside a header such as `(define (f x)`, which is worse than two more rows elsewhere.
constexpr Penalty kBrokenHeader = 2.5;
/// Breaks that hide the structure, such as two clauses on one line. Several rows are better.
constexpr Penalty kMisleading = 6;
/// Dropping a break with `--indent literal`, which is done only if little else fits.
constexpr Penalty kNearlyForbidden = 20;

}  // namespace

Breaker::Breaker(const Term& term, const Blocks& blocks, const std::vector<double>& flat,
                 std::size_t list, Fidelity fidelity)
    : term_(term),
      blocks_(blocks),
      flat_(flat),
      list_(blocks[list]),
      fidelity_(fidelity),
      is_clause_(!list_.is_gap && is_clause(term, list_.node)) {
  for (std::size_t i = 0; i < list_.parts.size(); ++i) one_row_ += width_of(i) + spacing::kSpace;
}

/// Whether the list starts with a word that the other parts are operands of.
bool Breaker::has_operator() const {
  if (list_.is_gap) return true;
  const Node& head = term_[part(0).node];
  return part(0).kind == Block::Kind::Text && head.kind == Kind::Symbol &&
         head.role != Role::Data && !is_clause_;
}

/// Whether the parts are of one rank, as data and bindings are, and not an operator and operands.
bool Breaker::are_peers() const {
  if (has_operator()) return false;
  const NodeId parent = term_[list_.node].parent;
  if (list_.is_data || parent == kNoNode) return list_.is_data || lists_variables(term_);
  const FormStyle outer = form_of(term_, parent);
  if (outer.kind != FormStyle::Kind::Body) return false;
  const std::vector<NodeId> parts = term_.elements(parent);
  return outer.header < parts.size() && parts[outer.header] == list_.node;
}

/// Whether a part is an atom, quoted or not.
bool Breaker::is_word(std::size_t index) const {
  const Block& block = part(index);
  return (block.kind == Block::Kind::Quotation ? blocks_[block.parts.back()] : block).kind ==
         Block::Kind::Text;
}

/// A short last operand would be lost on a row of its own, far below its operator.
bool Breaker::may_trail(std::size_t index) const {
  if (part(index).kind == Block::Kind::Note) return true;
  if (index + 1 < list_.parts.size() || list_.kind != Block::Kind::List) return false;
  const bool is_short_operand = list_.form.kind == FormStyle::Kind::Call && !list_.is_data &&
                                is_word(index) && !part(index).is_comment() &&
                                width_of(index) <= kLongestAligned;
  return is_short_operand || part(index).kind == Block::Kind::Ellipsis;
}

/// Whether a part is an ellipsis that joins the line before it. An ellipsis that stands for some
/// clauses among others keeps its own line.
bool Breaker::moves_up(std::size_t index) const {
  const bool among_clauses =
      list_.form.kind == FormStyle::Kind::Clauses && list_.parts.size() > list_.form.header + 2;
  return part(index).kind == Block::Kind::Ellipsis && !among_clauses;
}

bool Breaker::was_broken(std::size_t index) const {
  if (list_.is_gap) return false;
  if (moves_up(index)) return false;
  return term_[part(index).node].spacing.breaks > 0;
}

std::vector<Breaks> Breaker::choices() const {
  const std::size_t count = list_.parts.size();
  if (list_.kind == Block::Kind::Quotation || count < 2) return {{}};
  const bool aligns = has_operator() && list_.form.kind != FormStyle::Kind::Body &&
                      !(list_.form.kind == FormStyle::Kind::Clauses && list_.form.header > 0);
  std::vector<Breaks> all{{}, {Pattern::Authors, aligns}};
  if (one_row_ <= kNeverBroken) return all;
  if (has_operator()) all.push_back({Pattern::Hanging, aligns});
  if (aligns && count > 2 && list_.form.kind == FormStyle::Kind::Call) {
    for (const bool aligned : {true, false}) all.push_back({Pattern::Last, aligned});
    if (width_of(1) <= kLongestAligned) all.push_back({Pattern::Hanging});
  }
  all.push_back({Pattern::All});
  if (list_.form.kind != FormStyle::Kind::Call || count < (list_.is_data ? 3 : 4)) return all;
  for (const std::uint8_t width : kFillWidths) {
    if (width < one_row_)
      all.push_back({Pattern::Filled, aligns && width_of(0) <= kLongestAligned, width});
  }
  return all;
}

bool Breaker::are_stale(Breaks earlier) const {
  if (one_row_ <= kBrief) return true;
  return earlier.pattern == Pattern::All && list_.parts.size() > 2 && has_operator() &&
         width_of(1) <= kLongestAligned;
}

/// `x` is where the part would stand without a break.
bool Breaker::breaks_before(std::size_t index, Breaks breaks, double x) const {
  if (list_.kind == Block::Kind::Quotation) return false;
  if (part(index - 1).is_comment() && part(index - 1).text.starts_with(';')) return true;
  if (part(index).is_comment() && breaks.pattern != Pattern::All) return was_broken(index);
  if (index + 1 == list_.parts.size() && moves_up(index)) return false;
  switch (breaks.pattern) {
    case Pattern::Authors:
      return was_broken(index);
    case Pattern::Hanging:
      return index > std::max<std::size_t>(list_.form.header, 1);
    case Pattern::Last:
      return index + 1 == list_.parts.size();
    case Pattern::All:
      return true;
    case Pattern::Filled:
      return x + width_of(index) > breaks.width && !(index == 1 && breaks.aligned);
    case Pattern::None:
      break;
  }
  return false;
}

double Breaker::space_before(std::size_t index) const {
  const bool is_box = part(index).kind == Block::Kind::List;
  if (part(index).kind == Block::Kind::Note) return trailing_space(part(index));
  if (list_.kind == Block::Kind::Quotation) return is_box ? spacing::kAfterMark : 0;
  const int spaces =
      fidelity_ == Fidelity::Literal ? std::max<int>(term_[part(index).node].spacing.spaces, 1) : 1;
  return spacing::kSpace * spaces;
}

double Breaker::indentation(std::size_t index, Breaks breaks,
                            const std::vector<PartPosition>& positions) const {
  const int column = term_[part(index).node].spacing.column;
  if (fidelity_ == Fidelity::Literal && breaks.pattern == Pattern::Authors &&
      column != Spacing::kNoColumn)
    return positions[0].x + column;
  if (breaks.aligned && index > 1 && !positions[1].starts_row) return positions[1].x;
  return positions[0].x + (are_peers() ? 0 : spacing::kIndent);
}

std::vector<PartPosition> Breaker::arrange(Breaks breaks) const {
  std::vector<PartPosition> positions;
  positions.reserve(list_.parts.size());
  double margin = part(0).kind == Block::Kind::List ? spacing::kBoxMargin
                  : list_.is_data                   ? spacing::kDataBoxMargin
                                                    : spacing::kTextMargin;
  if (list_.kind == Block::Kind::Quotation) margin = 0;
  positions.push_back({true, list_.width + margin});
  for (std::size_t i = 1; i < list_.parts.size(); ++i) {
    const double x = positions.back().x + width_of(i - 1) + space_before(i);
    const bool breaks_here = breaks_before(i, breaks, x);
    const bool trails = !breaks_here && may_trail(i);
    if (!breaks_here && !trails && std::isinf(x)) return {};
    positions.push_back({breaks_here, breaks_here ? indentation(i, breaks, positions) : x, trails});
  }
  return positions;
}

/// The penalty for putting a part on the line before, where the author started a new line with it.
Penalty Breaker::joining_penalty(std::size_t index) const {
  if (fidelity_ == Fidelity::Literal) return kNearlyForbidden;
  if (list_.form.kind == FormStyle::Kind::Clauses) return kMisleading;
  const auto is_code = [&](std::size_t i) {
    return part(i).kind == Block::Kind::List && !part(i).is_data;
  };
  const bool shows_structure =
      list_.form.kind != FormStyle::Kind::Call || (!list_.is_data && is_code(0) && !is_clause_);
  if (shows_structure) return kJoinedStructure;
  if (fidelity_ == Fidelity::Written) return kJoinedOperands;
  // A break between two calls still helps. A break beside a value was made for the longer code that
  // the value replaced.
  return one_row_ > kBrief && is_code(index) && is_code(index - 1) ? kJoinedOperands : 0;
}

/// The penalty for starting a line where the author did not.
Penalty Breaker::breaking_penalty(std::size_t index) const {
  if (fidelity_ == Fidelity::Literal) return kMisleading;
  // An operator alone on its line saves almost no width if the operator or its operand is short.
  if (index == 1 && has_operator() && width_of(0) <= kShortOperator) return kMisleading;
  if (index == 1 && has_operator() && width_of(1) <= kLongestAligned) return kBrokenHeader;
  const bool splits_dot = term_[part(index - 1).node].kind == Kind::Dot;
  if (index <= list_.form.header || splits_dot) return kBrokenHeader;
  const bool between_atoms = is_word(index) && is_word(index - 1);
  const bool is_close_knit = list_.is_data ? one_row_ <= kLongData : between_atoms;
  const Penalty penalty = index == 1 && has_operator() ? kLoneOperator
                          : is_close_knit              ? kCloseKnit
                                                       : kNewBreak;
  return penalty + (fidelity_ == Fidelity::Written ? kRewritten : 0);
}

Penalty Breaker::penalty(Breaks breaks, const std::vector<PartPosition>& positions) const {
  Penalty penalty = 0;
  bool breaks_late = false;
  for (std::size_t i = 1; i < positions.size(); ++i) {
    if (was_broken(i) && !positions[i].starts_row) penalty += joining_penalty(i);
    if (!positions[i].starts_row) continue;
    breaks_late = breaks_late || !positions[1].starts_row;
    if (was_broken(i)) continue;
    penalty += breaking_penalty(i);
  }
  const bool should_align = has_operator() && list_.form.kind != FormStyle::Kind::Body &&
                            list_.form.kind != FormStyle::Kind::Clauses;
  if (breaks_late && should_align && !breaks.aligned) penalty += kUnaligned;
  const bool ragged = breaks.pattern == Pattern::Last || breaks.pattern == Pattern::Filled;
  if (ragged && !list_.is_data)
    penalty += list_.form.kind == FormStyle::Kind::Call ? kRagged : kMisleading;
  return penalty;
}

}  // namespace grasp

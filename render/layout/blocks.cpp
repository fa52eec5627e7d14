#include "layout/blocks.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "layout/breaks.h"
#include "layout/lines.h"
#include "syntax/spelling/words.h"
#include "syntax/unicode.h"
#include "words/wording.h"

namespace grasp {
namespace {

/// The limit on blocks also bounds the depth of every recursive walk over them.
constexpr std::size_t kMostBlocks = 700;
constexpr std::size_t kLongestLineInBytes = 400;
constexpr double kClippedAtom = 14;
constexpr double kWidestThumbnail = 11;
constexpr double kTallThumbnail = 4.2;
/// A decimal longer than kLongDecimal characters keeps kKeptDigits significant digits, and at least
/// kKeptPlaces after its point: 3.141592653589793 is shown as 3.141592….
constexpr std::size_t kLongDecimal = 11;
constexpr std::size_t kKeptDigits = 7;
constexpr std::size_t kKeptPlaces = 2;

class BlockBuilder {
 public:
  BlockBuilder(const Term& term, const Folding& folding, const Painter& measurer)
      : term_(term), folding_(folding), measurer_(measurer) {}

  /// Adds a node's block after those of its parts. Returns false if there are too many.
  bool add(NodeId id) {
    if (++count_ > kMostBlocks) return false;
    const Node& node = term_[id];
    if (node.drawing || term_[term_.unquoted(id)].drawing) {
      add_picture(id, Block::Kind::Picture);
      return true;
    }
    Block block{
        .node = id, .end = term_.end(id), .text = node.text, .ink = ink_of(node.kind, node.role)};
    if (node.is_value && node.size == 1) {
      block.text += closing_bracket(node.text);
      block.ink = Ink::Data;
    } else if (node.is_compound()) {
      block.kind = node.kind == Kind::List ? Block::Kind::List : Block::Kind::Quotation;
      block.text = node.kind == Kind::List ? node.text.substr(0, node.text.size() - 1) : "";
      block.ink = Ink::Data;
      block.is_gap = id == folding_.gap.first;
      block.is_data = node.is_value && !block.is_gap;
      if (!(block.is_gap ? add_gap(block) : add_parts(block))) return false;
    }
    blocks_.push_back(std::move(block));
    return true;
  }

  Blocks take() { return std::move(blocks_); }

 private:
  void add_picture(NodeId id, Block::Kind kind) {
    const NodeId drawn = term_[id].drawing ? id : term_.unquoted(id);
    const Drawing& drawing = *term_[drawn].drawing;
    const bool is_note = kind == Block::Kind::Note;
    if (!zoom_) zoom_ = zoom_for(term_) * folding_.zoom;
    Illustration picture = illustration_of(drawing, measurer_, *zoom_);
    const bool is_tall = !is_note && (drawing.figure || drawing.form == Drawing::Form::Grid);
    const Size room{kWidestThumbnail, is_tall ? kTallThumbnail : spacing::kRow};
    const bool shrinks = is_note || (std::ranges::binary_search(folding_.shrunk, drawn) &&
                                     !fits(picture.size, room));
    if (shrinks) picture = thumbnail_of(drawing, measurer_, room);
    blocks_.push_back({.kind = kind,
                       .node = id,
                       .end = term_.end(id),
                       .width = picture.size.width,
                       .picture = std::make_shared<const Illustration>(std::move(picture)),
                       .drawn = drawn,
                       .is_thumbnail = shrinks});
  }

  bool add_parts(Block& list) {
    list.form = form_of(term_, list.node);
    for (NodeId child = list.node + 1; child < list.end;) {
      const auto hidden = std::ranges::lower_bound(folding_.hidden, child, {}, &NodeRange::first);
      const bool hides = hidden != folding_.hidden.end() && hidden->first == child;
      const NodeId end = hides ? hidden->end : term_.end(child);
      if (hides) {
        add_ellipsis(list, {child, end}, "…");
      } else if (term_[child].kind == Kind::Note) {
        add_note(list, child);
      } else if (term_[child].kind != Kind::Comment || !folding_.drops_comments) {
        if (!add(child)) return false;
        list.parts.push_back(blocks_.size() - 1);
      }
      child = end;
    }
    return true;
  }

  /// A note is folded with the code that it follows.
  void add_note(Block& list, NodeId note) {
    const std::size_t code = list.parts.back();
    if (blocks_[code].kind == Block::Kind::Ellipsis) return;
    term_[note].drawing ? add_picture(note, Block::Kind::Note)
                        : blocks_.push_back({Block::Kind::Note, note, note + 1, term_[note].text});
    blocks_.push_back({.kind = Block::Kind::Quotation,
                       .node = blocks_[code].node,
                       .end = note + 1,
                       .parts = {code, blocks_.size() - 1}});
    list.parts.back() = blocks_.size() - 1;
  }

  bool add_gap(Block& list) {
    const NodeId inner = folding_.gap.end;
    int depth = 0;
    for (NodeId node = inner; node != list.node; node = term_[node].parent) ++depth;
    add_ellipsis(list, {list.node + 1, list.end},
                 worded("… {count} deep", {{"count", std::to_string(depth)}}));
    if (!add(inner)) return false;
    list.parts.push_back(blocks_.size() - 1);
    return true;
  }

  void add_ellipsis(Block& list, NodeRange range, std::string text) {
    blocks_.push_back(
        {Block::Kind::Ellipsis, range.first, range.end, std::move(text), Ink::Comment});
    list.parts.push_back(blocks_.size() - 1);
  }

  const Term& term_;
  const Folding& folding_;
  const Painter& measurer_;
  std::optional<double> zoom_;
  Blocks blocks_;
  std::size_t count_ = 0;
};

/// The number is cut and not rounded, so that every digit shown is right. An exponent is kept.
std::string cut_decimal(const std::string& text) {
  const std::size_t point = text.find('.');
  if (text.size() <= kLongDecimal || point == std::string::npos || text.starts_with('#'))
    return text;
  const std::size_t exponent = std::min(text.find_first_of("eE"), text.size());
  const std::size_t first_digit = std::min(text.find_first_of("123456789"), text.size());
  const std::size_t kept =
      std::max(first_digit + kKeptDigits + (first_digit < point ? 1 : 0), point + 1 + kKeptPlaces);
  return kept + 2 < exponent ? text.substr(0, kept) + "…" + text.substr(exponent) : text;
}

void cut_decimals(const Term& term, Blocks& blocks) {
  std::map<std::string, std::vector<Block*>> alike;
  for (Block& block : blocks) {
    if (block.kind == Block::Kind::Text && term[block.node].kind == Kind::Number &&
        block.text.size() > kLongDecimal)
      alike[cut_decimal(block.text)].push_back(&block);
  }
  for (const auto& [text, numbers] : alike) {
    const std::string whole = numbers[0]->text;
    if (std::ranges::any_of(numbers, [&](const Block* number) { return number->text != whole; }))
      continue;
    for (Block* number : numbers) number->text = text;
  }
}

}  // namespace

std::optional<Blocks> blocks_of(const Term& term, const Folding& folding, const Painter& measurer,
                                bool cuts_decimals) {
  BlockBuilder builder(term, folding, measurer);
  if (!builder.add(0)) return std::nullopt;
  Blocks blocks = builder.take();
  if (cuts_decimals) cut_decimals(term, blocks);
  for (Block& block : blocks) {
    if (block.text.empty()) continue;
    const bool is_note = block.kind == Block::Kind::Note;
    if (folding.clips_atoms) block.text = shortened(block.text, measurer, kClippedAtom);
    if (is_note) block.text = abridged(block.text, measurer, kClippedAtom);
    const bool fits_a_line =
        block.text.size() <= kLongestLineInBytes && block.text.find('\n') == std::string::npos;
    if (fits_a_line) block.text = escape_controls(block.text);
    block.width = fits_a_line ? measurer.measure(block.text, face_of(block.ink)) : HUGE_VAL;
    if (is_note) block.width += 2 * kNotePadding;
  }
  return blocks;
}

}  // namespace grasp

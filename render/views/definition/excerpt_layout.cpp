#include "views/definition/excerpt_layout.h"

#include <algorithm>

#include "views/parts/card.h"
#include "views/parts/lit_term.h"

namespace grasp {
namespace {

/// The highlight glides from the one place to the other, or fades where there is only one.
void draw_place(Painter& painter, const ExcerptLayout& from, const ExcerptLayout& to,
                double progress, const Look& look) {
  const NodeId old = from.excerpt.lit;
  const NodeId now = to.excerpt.lit;
  if (old == kNoNode && now == kNoNode) return;
  const Rect outline =
      mix(highlight_outline(from.laid_out(), old != kNoNode ? old : now),
          highlight_outline(to.laid_out(), now != kNoNode ? now : old), ease(progress));
  const auto faded = painter.with_intensity(
      mix(old != kNoNode, now != kNoNode, shift_phase::kMarks.rise(progress)));
  draw_highlight(painter, outline, look.theme.redex.wash);
  painter.draw_rectangle(outline, {look.theme.redex.line, 0.07, 0.5});
}

std::vector<Pill> pills_between(const ExcerptLayout& from, const ExcerptLayout& to,
                                double progress) {
  const bool same = from.excerpt.tints == to.excerpt.tints;
  std::vector<Pill> pills;
  if (!same)
    add_pills(from.laid_out(), from.excerpt.tints, shift_phase::kOldDefinition.fall(progress),
              pills);
  add_pills(to.laid_out(), to.excerpt.tints, same ? 1 : shift_phase::kNewDefinition.rise(progress),
            pills);
  for (Pill& pill : pills)
    pill.outline = mix(pill_outline(from.laid_out(), pill.before),
                       pill_outline(to.laid_out(), pill.before), ease(progress));
  return pills;
}

/// Draws one definition between two of its excerpts, as the highlight and the pills of the first
/// change to those of the second.
void draw_between(Painter& painter, const ExcerptLayout& from, const ExcerptLayout& to,
                  const std::vector<PlacedItem>& placed_items, double progress, bool highlights,
                  const Look& look) {
  const double way = ease(progress);
  std::vector<Pill> pills;
  if (highlights) {
    draw_place(painter, from, to, progress, look);
    pills = pills_between(from, to, progress);
  }
  const Term& code = *to.excerpt.definition;
  std::vector<LitItem> all;
  for (PlacedItem placed : placed_items) {
    const NodeId node = placed.item->node;
    const auto is_lit = [&](const ExcerptLayout& excerpt_layout) {
      return excerpt_layout.excerpt.lit == node ? 1 : 0;
    };
    if (highlights) placed.quiet = mix(from.excerpt.is_idle(node), to.excerpt.is_idle(node), way);
    const auto pill = std::ranges::find_if(
        pills, [&](const Pill& one) { return code.contains(one.before, node); });
    all.push_back({placed,
                   highlights && placed.item->is_box() ? mix(is_lit(from), is_lit(to), way) : 0, 0,
                   pill == pills.end() ? nullptr : &*pill});
  }
  draw_lit(painter, std::move(all), pills, look.theme.redex.line, look);
}

}  // namespace

void draw_excerpt_transition(Painter& painter, const ExcerptTransition& transition, double progress,
                             bool highlights, const Look& look) {
  draw_card(
      painter,
      card_around(mix(transition.from.layout.size, transition.to.layout.size, ease(progress))),
      look);
  const auto inside = painter.translate(kCardPadding.x, kCardPadding.y);
  if (transition.morph)
    return draw_between(painter, transition.from, transition.to, transition.morph->at(progress),
                        progress, highlights, look);
  const bool is_new = progress >= shift_phase::kTurn;
  const ExcerptLayout& excerpt_layout = is_new ? transition.to : transition.from;
  const auto faded = painter.with_intensity(is_new ? shift_phase::kNewDefinition.rise(progress)
                                                   : shift_phase::kOldDefinition.fall(progress));
  // The card is still growing or already shrinking, and the code must stay on it.
  const double scale = std::min(1.0, fitting_scale(excerpt_layout.layout.size,
                                                   mix(transition.from.layout.size,
                                                       transition.to.layout.size, ease(progress))));
  const auto scaled = painter.with_stretch(scale, scale);
  draw_between(painter, excerpt_layout, excerpt_layout, still(excerpt_layout.layout), 1, highlights,
               look);
}

}  // namespace grasp

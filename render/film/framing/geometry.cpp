#include "film/framing/geometry.h"

namespace grasp {
namespace {

using Cards = Arrangement::Cards;

// In pixels of a 1080p frame.
constexpr double kViewGap = 36;
constexpr double kMostAddedGap = 72;
/// In ch.
constexpr double kCardGap = 0.8;
/// The share of their neighbour's room that the cards may take.
constexpr double kMostForCards = 0.62;
/// The length that is left of a used-up room. It is not 0, so that nothing is divided by zero.
constexpr double kSliver = 1e-3;

bool is_empty(Size size) { return size.width * size.height == 0; }
Axis across(Axis axis) { return axis == Axis::Beside ? Axis::Below : Axis::Beside; }

}  // namespace

/// Interpolates the reciprocal of the scale, as if a camera drew back. An item that moves within
/// the view then goes straight on the screen, and never swings out of the frame.
Placement mix(const Placement& from, const Placement& to, double t) {
  const double way = t * from.ch / mix(to.ch, from.ch, t);
  return {mix(from.origin, to.origin, way), mix(from.ch, to.ch, way),
          to.intensity > from.intensity
              ? morph_phase::kEmerge.rise(t)
              : mix(from.intensity, to.intensity, morph_phase::kDissolve.rise(t))};
}

FramingGeometry::FramingGeometry(Arrangement arrangement, Size room, const std::vector<Size>& cards,
                                 const Look& look)
    : arrangement_(arrangement),
      room_(room),
      look_(look),
      card_axis_(arrangement.cards == Cards::BelowTerm    ? Axis::Below
                 : arrangement.cards == Cards::RightOfAll ? Axis::Beside
                                                          : across(arrangement.axis)) {
  const Axis axis = arrangement.cards == Cards::WithPanel ? card_axis_ : across(card_axis_);
  Size all{-kCardGap, 0};
  for (const Size card : cards) {
    const Size corner = along(axis, {all.width + kCardGap, 0});
    card_corners_.push_back({corner.width, corner.height});
    all = {all.width + kCardGap + along(axis, card).width,
           std::max(all.height, along(axis, card).height)};
  }
  if (!cards.empty()) cards_ = along(axis, all);
}

Size FramingGeometry::joined(Axis axis, Size a, Size b) const {
  if (is_empty(a) || is_empty(b)) return is_empty(a) ? b : a;
  const auto [first, second] = std::pair(along(axis, a), along(axis, b));
  return along(axis, {first.width + look_.gap(kViewGap) + second.width,
                      std::max(first.height, second.height)});
}

Size FramingGeometry::without(Axis axis, Size room, Size taken) const {
  if (is_empty(taken)) return room;
  const Size left = along(axis, room);
  return along(axis,
               {std::max(left.width - along(axis, taken).width - look_.gap(kViewGap), kSliver),
                left.height});
}

Size FramingGeometry::panel_side(const Framing& framing, Size room) const {
  if (framing.panel_length == 0) return {};
  return along(arrangement_.axis, {framing.panel_length, along(arrangement_.axis, room).height});
}

bool FramingGeometry::cards_share_panel(const Framing& framing) const {
  return arrangement_.cards == Cards::WithPanel && framing.panel_length > 0;
}

double FramingGeometry::card_ch(const Framing& framing) const {
  if (!framing.has_cards) return 0;
  const Size side = panel_side(framing, room_);
  Size host = cards_share_panel(framing) ? side : room_;
  if (arrangement_.cards == Cards::BelowTerm) host = without(arrangement_.axis, room_, side);
  const bool replace_panel = arrangement_.cards == Cards::WithPanel && !cards_share_panel(framing);
  const Axis axis = replace_panel ? arrangement_.axis : card_axis_;
  const Size most =
      along(axis, {along(axis, host).width * kMostForCards, along(axis, host).height});
  return std::min(look_.ch(framing.panel_font), fitting_scale(cards_, most));
}

Sizes FramingGeometry::rooms(const Framing& framing) const {
  const double ch = card_ch(framing);
  const Size cards{cards_.width * ch, cards_.height * ch};
  const Size room =
      arrangement_.cards == Cards::RightOfAll ? without(card_axis_, room_, cards) : room_;
  const Size side = panel_side(framing, room);
  const Size rest = without(arrangement_.axis, room, side);
  if (cards_share_panel(framing)) return {without(card_axis_, side, cards), cards, rest};
  if (arrangement_.cards == Cards::WithPanel)
    return {{}, cards, without(arrangement_.axis, room, cards)};
  return {side, cards,
          arrangement_.cards == Cards::BelowTerm ? without(card_axis_, rest, cards) : rest};
}

Size FramingGeometry::packed(const Sizes& sizes) const {
  const auto [panel, cards, term] = sizes;
  const Axis axis = arrangement_.axis;
  if (arrangement_.cards == Cards::WithPanel)
    return joined(axis, joined(card_axis_, panel, cards), term);
  if (arrangement_.cards == Cards::BelowTerm)
    return joined(axis, panel, joined(card_axis_, term, cards));
  return joined(card_axis_, joined(axis, panel, term), cards);
}

/// Places two parts along an axis. The spare length is shared equally before, between and after
/// them, but the gap between them grows by at most kMostAddedGap.
std::pair<Rect, Rect> FramingGeometry::split(Axis axis, const Rect& room, Size a, Size b) const {
  if (is_empty(a) || is_empty(b)) return {room, room};
  const Size whole = along(axis, room.size());
  const double spare = std::max(whole.width - along(axis, joined(axis, a, b)).width, 0.0);
  const double gap = look_.gap(kViewGap) + std::min(spare / 3, look_.gap(kMostAddedGap));
  const double start = (whole.width - along(axis, a).width - gap - along(axis, b).width) / 2;
  const auto part = [&](double offset, Size size) {
    const Size corner = along(axis, {offset, 0});
    const Size extent = along(axis, {along(axis, size).width, whole.height});
    return Rect{room.x + corner.width, room.y + corner.height, extent.width, extent.height};
  };
  return {part(start, a), part(start + along(axis, a).width + gap, b)};
}

FramingGeometry::Areas FramingGeometry::spread(const Sizes& sizes) const {
  const Rect room{0, 0, room_.width, room_.height};
  const Axis axis = arrangement_.axis;
  Areas areas;
  Rect both;
  if (arrangement_.cards == Cards::WithPanel) {
    std::tie(both, areas.term) =
        split(axis, room, joined(card_axis_, sizes.panel, sizes.cards), sizes.term);
    std::tie(areas.panel, areas.cards) = split(card_axis_, both, sizes.panel, sizes.cards);
  } else if (arrangement_.cards == Cards::BelowTerm) {
    std::tie(areas.panel, both) =
        split(axis, room, sizes.panel, joined(card_axis_, sizes.term, sizes.cards));
    std::tie(areas.term, areas.cards) = split(card_axis_, both, sizes.term, sizes.cards);
  } else {
    std::tie(both, areas.cards) =
        split(card_axis_, room, joined(axis, sizes.panel, sizes.term), sizes.cards);
    std::tie(areas.panel, areas.term) = split(axis, both, sizes.panel, sizes.term);
  }
  return areas;
}

}  // namespace grasp

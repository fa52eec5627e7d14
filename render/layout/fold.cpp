#include "layout/fold.h"

#include <algorithm>
#include <cstdlib>

namespace grasp {
namespace {

/// A subtree of so few nodes is shown whole or not at all, unless there is hardly any room.
constexpr int kSmallSubtree = 14;
constexpr int kTightReach = 2;
/// The least reach that is worth trading for a view of the whole height.
constexpr int kUsefulReach = 7;
/// The reach where the camera must crop the term anyway.
constexpr int kCroppedReach = 14;
// A long list keeps a few items at each end, and a run of them at its start or around the focus.
constexpr std::size_t kLongList = 13;
constexpr std::size_t kKeptRun = 7;
constexpr std::size_t kKeptLast = 2;

/// For each node, the steps down or sideways through the tree to the nearest focus.
class Distances {
 public:
  Distances(const Term& term, const std::vector<NodeId>& focus)
      : term_(term), distance_(term.nodes.size(), Detail::kAll), holds_(term.nodes.size()) {
    for (NodeId node : focus) {
      for (int steps = 0; node != kNoNode; node = term[node].parent, ++steps) {
        distance_[node] = std::min(distance_[node], steps);
        holds_[node] = true;
      }
    }
    distance_[0] = focus.empty() ? 0 : distance_[0];
    for (NodeId node = 0; node < term.size(); ++node) {
      if (term[node].is_compound()) spread(node);
    }
  }

  int operator[](NodeId node) const { return distance_[node]; }
  bool holds_focus(NodeId node) const { return holds_[node]; }

 private:
  void spread(NodeId list) {
    const std::vector<NodeId> children = term_.children(list);
    const auto held = std::ranges::find_if(children, [&](NodeId child) { return holds_[child]; });
    const auto count = [&](auto from, auto to) {
      return static_cast<int>(
          std::count_if(from, to, [&](NodeId id) { return term_[id].is_datum(); }));
    };
    const int centre = held == children.end() ? 0 : count(children.begin(), held);
    const int last = count(children.begin(), children.end()) - 1;
    for (int index = -1; const NodeId child : children) {
      index += term_[child].is_datum() ? 1 : 0;
      // A long row keeps a few of its last items in view as well.
      const int steps = std::min(std::abs(index - centre), 24 + 16 * (last - index));
      const bool free = term_[list].kind == Kind::Prefixed;
      distance_[child] =
          std::min(distance_[child], distance_[list] + (free ? 0 : std::max(steps, 1)));
    }
  }

  const Term& term_;
  std::vector<int> distance_;
  std::vector<bool> holds_;
};

/// Whether an item of a long list is away from its ends and from the focus, which is at `held`.
bool is_in_middle(std::size_t index, std::size_t count, std::size_t held) {
  if (count <= kLongList || index + kKeptLast >= count) return false;
  const std::size_t start = held > kKeptRun / 2 ? held - kKeptRun / 2 : 0;
  return index >= kKeptLast && (index < start || index > start + kKeptRun);
}

/// An ellipsis is no gain on one short atom.
void unfold_lone_atoms(const Term& term, const std::vector<NodeId>& siblings,
                       std::vector<bool>& folded) {
  for (std::size_t i = 0; i < siblings.size(); ++i) {
    const bool alone = (i == 0 || !folded[siblings[i - 1]]) &&
                       (i + 1 == siblings.size() || !folded[siblings[i + 1]]);
    const Node& node = term[siblings[i]];
    if (alone && node.size <= 3 && node.text.size() <= 12) folded[siblings[i]] = false;
  }
}

}  // namespace

std::vector<bool> fold(const Term& term, const Detail& detail) {
  std::vector<bool> folded(term.nodes.size());
  if (detail.reach == Detail::kAll && !detail.shortens_lists) return folded;
  const Distances distance(term, detail.focus);
  for (NodeId list = 0; list < term.size();) {
    const bool whole = term[list].size <= (detail.reach > kTightReach ? kSmallSubtree : 1);
    if (whole || folded[list]) {
      list = term.end(list);
      continue;
    }
    const std::vector<NodeId> children = term.children(list);
    std::size_t held = 0;
    for (std::size_t i = 0; i < children.size(); ++i)
      held = distance.holds_focus(children[i]) ? i : held;
    for (std::size_t i = 0; i < children.size() && term[list].kind == Kind::List; ++i) {
      const NodeId child = children[i];
      const bool middle = detail.shortens_lists && is_in_middle(i, children.size(), held);
      const bool head = i == 0 && term[child].kind == Kind::Symbol;
      folded[child] =
          !distance.holds_focus(child) && !head && (middle || distance[child] > detail.reach);
    }
    unfold_lone_atoms(term, children, folded);
    ++list;
  }
  return folded;
}

Rect focus_rect(const Layout& layout, const std::vector<NodeId>& focus) {
  Rect rect = layout.rects[focus.empty() ? 0 : focus[0]];
  for (const NodeId node : focus) rect = united(rect, layout.rects[node]);
  return rect;
}

int reach_within(Size room, const Term& term, const Painter& ruler, const LayoutOptions& options,
                 Detail detail) {
  const auto fits = [&](int reach, bool whole_height) {
    detail.reach = reach;
    const Layout layout = lay_out(term, ruler, options, fold(term, detail));
    const Rect focus = focus_rect(layout, detail.focus);
    return focus.width <= room.width &&
           (whole_height ? layout.size.height : focus.height) <= room.height;
  };
  // No view holds more than a few thousand nodes, so a larger term need not be tried whole.
  constexpr int kMostReach = 1024;
  if (term.size() <= 4 * kMostReach && fits(Detail::kAll, true)) return Detail::kAll;
  const bool whole_height = fits(kUsefulReach, true);
  int low = whole_height ? kUsefulReach : 0;
  int high = whole_height ? kUsefulReach * 2 : kCroppedReach + 1;
  for (; whole_height && high < kMostReach && fits(high, true); high *= 2) low = high;
  while (high - low > 1) {
    const int middle = (low + high) / 2;
    (fits(middle, whole_height) ? low : high) = middle;
  }
  return low;
}

Layout lay_out_within(Size room, const Term& term, const Painter& ruler, Indent indent,
                      NodeId focus) {
  Layout layout = lay_out(term, ruler, {indent});
  if (fitting_scale(layout.size, room) >= 1) return layout;
  const LayoutOptions options{indent, room.width};
  layout = lay_out(term, ruler, options);
  if (fitting_scale(layout.size, room) >= 1) return layout;
  Detail detail{.focus = {focus}, .shortens_lists = true};
  detail.reach = reach_within(room, term, ruler, options, detail);
  return lay_out(term, ruler, options, fold(term, detail));
}

}  // namespace grasp

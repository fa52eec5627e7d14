#include "views/calls/tree_drawing.h"

#include <algorithm>

namespace grasp {
namespace {

/// From a box's left side to the line that its calls hang on in an outline, in ch.
constexpr double kTrunk = 0.9;

class TreeDrawer {
 public:
  TreeDrawer(DiagramBuilder& builder, const PlacedTree& placed, const CallLog& log,
             std::size_t state, bool is_failing)
      : builder_(builder),
        tree_(placed.tree),
        layouts_(placed.layout.nodes),
        style_(*placed.style),
        log_(log),
        state_(state),
        count_(static_cast<int>(log.count_at(state))),
        is_failing_(is_failing),
        node_statuses_(tree_.nodes.size()) {}

  void run() {
    survey();
    for (int node = 0; node < std::ssize(tree_.nodes) && tree_.nodes[node].call < count_; ++node) {
      draw_box(node);
      draw_edges(node);
    }
  }

 private:
  using Kind = ShownTree::Node::Kind;
  using Part = Key::Part;

  struct NodeStatus {
    std::size_t hidden = 0;
    bool is_on_path = false;
    /// The call is on the path to the running call, and no tail call has replaced it.
    bool waits = false;
    bool is_replaced = false;
  };

  void survey() {
    for (int call = 0; call < count_; ++call) {
      const ShownTree::Node& node = tree_.nodes[tree_.owners[call]];
      if (node.call != call || node.kind != Kind::Call) ++node_statuses_[tree_.owners[call]].hidden;
      if (node.call == call && node.is_tail && node.kind != Kind::Run)
        node_statuses_[node.parent].is_replaced = true;
    }
    bool is_replaced = false;
    for (int call = log_.running_at(state_); call != kNoCall; call = log_.calls[call].parent) {
      NodeStatus& node_status = node_statuses_[tree_.owners[call]];
      node_status.is_on_path = true;
      node_status.waits = node_status.waits || !is_replaced;
      is_replaced = log_.calls[call].is_tail;
    }
  }

  Key key_of(int node) const {
    const Key key = call_key(tree_.nodes[node].call);
    return tree_.nodes[node].kind == Kind::Call ? key : Key{Key::Owner::Stub, key.id};
  }

  const CallRecord& call_of(int node) const { return log_.calls[tree_.nodes[node].call]; }

  bool is_abandoned(int node) const {
    return call_of(node).status_at(state_).outcome == CallStatus::Outcome::Abandoned &&
           !(is_failing_ && node_statuses_[node].is_on_path);
  }

  Tone tone_of(int node) const {
    const NodeStatus& node_status = node_statuses_[node];
    const int call = tree_.nodes[node].call;
    if (is_abandoned(node)) return Tone::Abandoned;
    if (node_status.waits) return call == log_.running_at(state_) ? Tone::Current : Tone::Waiting;
    if (tree_.nodes[node].kind != Kind::Call) return Tone::Ghost;
    if (call_of(node).repeats != kNoCall) return Tone::Repeated;
    return node_status.is_replaced ? Tone::Ghost : Tone::Card;
  }

  void draw_box(int node) {
    const NodeLayout& layout = layouts_[node];
    const Rect& box = layout.box;
    const Key key = key_of(node);
    const Tone tone = tone_of(node);
    builder_.add(key, Shape::Form::Box, box, tone);
    builder_.add_obstacle(key, box);
    for (int index = 0; const auto& [word, at] : layout.words) {
      builder_.add_value(key.with(Part::Value, ++index), {box.x + at.x, box.y + at.y}, word).tone =
          tone;
    }
    if (layout.value.width > 0) draw_value(node, layout.value.moved(box.x, box.y));
    if (const std::size_t hidden = node_statuses_[node].hidden; hidden > 0) {
      builder_.add_centred(key.with(Part::Note), layout.count.moved(box.x, box.y).centre(),
                           count_text(tree_.nodes[node], hidden), Ink::Comment);
    }
    draw_marks(node);
  }

  void draw_value(int node, const Rect& slot) {
    const Key key = key_of(node);
    const CallStatus& now = call_of(node).status_at(state_);
    // A value that a backtrack has rejected stays, while a tail call tries the next.
    const CallStatus* own = &now;
    while (node_statuses_[node].is_replaced && !own->is_own && own != call_of(node).statuses.data())
      --own;
    const CallStatus& status = *own;
    builder_.add(key.with(Part::Cell), Shape::Form::Box, slot, Tone::Ghost);
    if (status.value.text.empty()) return;
    // A call that returns in the step that makes it sends no value back to the term.
    const bool departs = status.state == state_ && call_of(node).entered() < state_;
    ValueLabel value = value_label_of(status.value, builder_.measurer(), style_.widest_value);
    value.ink = Ink::Text;
    builder_
        .add(key.with(Part::Cell, 1), Shape::Form::Box, slot,
             own == &now ? Tone::Value : Tone::Abandoned)
        .departs = departs;
    builder_.add_centred(key.with(Part::Value), slot.centre(), value).departs = departs;
  }

  /// Colour alone would be lost in print: a repeat has a ring, and an abandoned call a struck one.
  void draw_marks(int node) {
    const bool repeats = tree_.nodes[node].kind == Kind::Call && call_of(node).repeats != kNoCall;
    if (!repeats && !is_abandoned(node)) return;
    const Rect& box = layouts_[node].box;
    const Rect corner{box.right() - kCallMark / 3, box.y + kCallMark / 3};
    const Tone tone = is_abandoned(node) ? Tone::Abandoned : Tone::Repeated;
    builder_.add(key_of(node).with(Part::Mark), Shape::Form::Circle,
                 corner.grown(kCallMark, kCallMark), tone);
    if (is_abandoned(node))
      builder_.add(key_of(node).with(Part::Mark, 1), Shape::Form::Slash,
                   corner.grown(0.7 * kCallMark, 0.7 * kCallMark), tone);
  }

  Polyline edge_between(int caller, int node) const {
    const Rect& from = layouts_[caller].box;
    const Rect& to = layouts_[node].box;
    if (style_.is_outline)
      return {{from.x + kTrunk, from.bottom()},
              {from.x + kTrunk, to.centre().y},
              {to.x, to.centre().y}};
    return simplified({{from.centre().x, from.bottom()},
                       {from.centre().x, layouts_[caller].floor},
                       {to.centre().x, to.y}});
  }

  Polyline tail_arrow(int before, int node) const {
    const Rect& from = layouts_[before].box;
    const Rect& to = layouts_[node].box;
    if (style_.is_outline) return {{from.x + kTrunk, from.bottom()}, {from.x + kTrunk, to.y}};
    const double y = from.y + std::min(from.height, to.height) / 2;
    return {{from.right(), y}, {to.x, y}};
  }

  /// The lit edge has one key for a whole row of tail calls, so it swings on from each to the next.
  void draw_edges(int node) {
    const NodeLayout& layout = layouts_[node];
    const Key key = key_of(node);
    const Tone tone = is_abandoned(node) ? Tone::Abandoned : Tone::Card;
    if (layout.follows >= 0) {
      builder_.add_arrow({key.with(Part::Pointer), key, tail_arrow(layout.follows, node), tone});
    } else if (layout.caller >= 0) {
      builder_.add_arrow(
          {key.with(Part::Link), key, edge_between(layout.caller, node), tone, false, false});
    }
    if (layout.caller < 0 || !node_statuses_[node].waits || is_abandoned(node)) return;
    int head = node;
    while (layouts_[head].follows >= 0) head = layouts_[head].follows;
    builder_.add_arrow({key_of(head).with(Part::Trail), key, edge_between(layout.caller, node),
                        Tone::Waiting, false, false});
  }

  DiagramBuilder& builder_;
  const ShownTree& tree_;
  const std::vector<NodeLayout>& layouts_;
  const TreeStyle& style_;
  const CallLog& log_;
  std::size_t state_;
  int count_;
  bool is_failing_;
  std::vector<NodeStatus> node_statuses_;
};

}  // namespace

void draw_tree(DiagramBuilder& builder, const PlacedTree& placed, const CallLog& log,
               std::size_t state, bool is_failing) {
  TreeDrawer(builder, placed, log, state, is_failing).run();
}

}  // namespace grasp

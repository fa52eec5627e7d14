#include "layout/plain.h"

#include <algorithm>
#include <cmath>

#include "layout/lines.h"

namespace grasp {
namespace {

constexpr double kUnlimited = std::numeric_limits<double>::infinity();
/// However deep a list lies, it may take this share of the width.
constexpr double kInnerShare = 0.6;
/// A last operand that starts within this many ch stays on its row and wraps inside itself.
constexpr double kHangingReach = 12;
constexpr std::size_t kMostLinesOfAtom = 8;

/// A sibling that later rows can line up under.
struct Guide {
  int column;
  double x;
  double width;
};

/// A list whose children are being placed.
struct OpenList {
  NodeId node;
  double room;
  NodeId next;
  NodeId last = kNoNode;  ///< The child placed last.
  int count = 0;
  double start = 0;      ///< Where rows start.
  double operand_x = 0;  ///< Where the list's second child is.
  Point cursor;
  double row_height = 0;
  double width = 0;
  std::vector<Guide> guides;
};

/// One pass over a term, with a stack of its own in place of recursion.
class PlainArranger {
 public:
  /// `natural` is the layout at unlimited width, which tells where rows must break.
  PlainArranger(const Term& term, const Painter& measurer, Indent indent, double width,
                const Layout* natural)
      : term_(term),
        measurer_(measurer),
        metrics_(measurer.metrics()),
        indent_(indent),
        width_(width),
        natural_(natural) {
    layout_.rects.resize(term.nodes.size());
    layout_.folded.resize(term.nodes.size());
  }

  Layout run() {
    begin(0, natural_ != nullptr ? width_ : kUnlimited);
    while (!open_.empty()) {
      if (open_.back().next < term_.end(open_.back().node)) {
        place_next();
      } else {
        close();
      }
    }
    make_absolute();
    return std::move(layout_);
  }

 private:
  bool is_box(NodeId node) const { return term_[node].kind == Kind::List; }
  bool ends_in_box(NodeId node) const { return is_box(term_.unmarked(node)); }

  void begin(NodeId node, double room) {
    if (term_[node].is_compound()) return open(node, room);
    atom(node, room);
    if (!open_.empty()) advance(node);
  }

  void atom(NodeId id, double room) {
    const Node& node = term_[id];
    const Ink ink = ink_of(node.kind, node.role);
    const double size = ink == Ink::Comment ? metrics_.comment_size : 1;
    const std::string text = node.kind == Kind::Note ? "‹" + node.text + "›" : node.text;
    Rect& whole = layout_.rects[id];
    for (std::string& line : break_lines(text, face_of(ink), measurer_, room / size,
                                         natural_ ? kMostLinesOfAtom : 8 * kMostLinesOfAtom)) {
      const Rect rect{0, whole.height, measurer_.measure(line, face_of(ink)) * size, metrics_.row};
      layout_.items.push_back({id, LayoutItem::Kind::Text, ink, rect, std::move(line), size});
      whole.width = std::max(whole.width, rect.width);
      whole.height += rect.height;
    }
  }

  void open(NodeId id, double room) {
    const Node& node = term_[id];
    OpenList list{id, room, id + 1};
    if (node.kind == Kind::List) {
      const std::string prefix = node.text.substr(0, node.text.size() - 1);
      const double left =
          prefix.empty() ? 0 : measurer_.measure(prefix, Face::Regular) + gap_after_mark();
      if (left > 0) {
        layout_.items.push_back(
            {id, LayoutItem::Kind::Text, Ink::Data, {0, 0, left, metrics_.row}, prefix});
      }
      const bool round = node.text.ends_with('(');
      layout_.items.push_back({id,
                               round ? LayoutItem::Kind::RoundBox : LayoutItem::Kind::SquareBox,
                               node.role == Role::Plain ? Ink::Edge : Ink::Cell,
                               {left}});
      list.start = left + (node.size > 1 && is_box(id + 1) ? metrics_.box_margin : metrics_.margin);
      list.width = list.start + metrics_.margin / 2;
    }
    list.cursor.x = list.start;
    open_.push_back(std::move(list));
  }

  double gap_after_mark() const { return metrics_.is_grid ? 0 : 0.1; }

  void close() {
    const OpenList list = std::move(open_.back());
    open_.pop_back();
    Rect& rect = layout_.rects[list.node];
    rect.width = list.width;
    rect.height = list.cursor.y + std::max(list.row_height, metrics_.row);
    if (!open_.empty()) advance(list.node);
  }

  void place_next() {
    OpenList& list = open_.back();
    const NodeId child = list.next;
    list.next = term_.end(child);
    if (term_[list.node].kind == Kind::Prefixed) {
      if (list.count > 0 && is_box(child)) list.cursor.x += gap_after_mark();
    } else if (list.count > 0 && starts_line(list, child)) {
      new_row(list, indentation(list, child), term_[child].spacing.breaks > 1);
    } else if (list.count > 0) {
      const bool literal = indent_ == Indent::Literal;
      list.cursor.x +=
          metrics_.space * (literal ? std::max<int>(term_[child].spacing.spaces, 1) : 1);
      if (must_wrap(list, child)) new_row(list, hanging(list), false);
    }
    origin_[child] = list.cursor;
    const double left = list.room - list.cursor.x - metrics_.box_margin;
    begin(child, std::max(left, std::min(list.room, width_ * kInnerShare)));
  }

  bool starts_line(const OpenList& list, NodeId child) const {
    const Node& last = term_[list.last];
    return term_[child].spacing.breaks > 0 ||
           (last.kind == Kind::Comment && last.text.starts_with(';'));
  }

  double indentation(OpenList& list, NodeId child) const {
    const int column = term_[child].spacing.column;
    if (column == Spacing::kNoColumn) return hanging(list);
    if (indent_ == Indent::Literal) return list.start + column;
    while (!list.guides.empty() && list.guides.back().column > column) list.guides.pop_back();
    if (list.guides.empty()) return list.start;
    const Guide& under = list.guides.back();
    return under.x + std::min<double>(column - under.column, under.width + 1);
  }

  bool is_data(const OpenList& list) const {
    const Node& head = term_[list.node + 1];
    return head.kind != Kind::Symbol || head.role == Role::Data;
  }

  /// Where a wrapped row starts: data under its first element, and code under its first operand.
  double hanging(const OpenList& list) const {
    if (is_data(list)) return list.start;
    const bool shallow =
        list.count > 1 && list.operand_x <= std::max(list.room / 4, kHangingReach / 2);
    return shallow ? list.operand_x : list.start + 1;
  }

  bool must_wrap(const OpenList& list, NodeId child) const {
    if (natural_ == nullptr || term_[child].kind == Kind::Comment) return false;
    if (list.cursor.x <= hanging(list) + 1) return false;
    const bool hangs = list.count == 1 || list.next == term_.end(list.node);
    if (!is_data(list) && hangs && list.cursor.x <= kHangingReach) return false;
    // Once code must wrap, each box gets a row of its own, so that no box crosses another when a
    // step changes where the rows wrap.
    const bool stacks = !is_data(list) && list.count > 1 && (is_box(child) || is_box(list.last));
    const double needed = stacks ? natural_->rects[list.node].width
                                 : list.cursor.x + natural_->rects[child].width + metrics_.margin;
    return needed > list.room;
  }

  void new_row(OpenList& list, double x, bool blank_line) const {
    list.cursor = {x, list.cursor.y + list.row_height + (blank_line ? metrics_.row / 3 : 0)};
    list.row_height = 0;
  }

  /// Moves the enclosing list's cursor past a child whose size is now known.
  void advance(NodeId child) {
    OpenList& list = open_.back();
    const Rect& rect = layout_.rects[child];
    const int column = term_[child].spacing.column;
    if (column != Spacing::kNoColumn && term_[child].kind != Kind::Dot) {
      list.guides.push_back({column, list.cursor.x, rect.width});
    }
    if (++list.count == 2) list.operand_x = list.cursor.x;
    list.last = child;
    list.cursor.x += rect.width;
    list.row_height = std::max(list.row_height, rect.height);
    double margin = ends_in_box(child) ? metrics_.box_margin : metrics_.margin;
    if (term_[list.node].kind == Kind::Prefixed) margin = 0;
    list.width = std::max(list.width, list.cursor.x + margin);
  }

  void make_absolute() {
    for (NodeId id = 1; id < term_.size(); ++id) {
      const Rect& parent = layout_.rects[term_[id].parent];
      layout_.rects[id] =
          layout_.rects[id].moved(parent.x + origin_[id].x, parent.y + origin_[id].y);
    }
    for (LayoutItem& item : layout_.items) {
      const Rect& rect = layout_.rects[item.node];
      if (item.is_box()) item.rect = {item.rect.x, 0, rect.width - item.rect.x, rect.height};
      item.rect = item.rect.moved(rect.x, rect.y);
    }
    layout_.size = layout_.rects[0].size();
  }

  const Term& term_;
  const Painter& measurer_;
  const Metrics& metrics_;
  Indent indent_;
  double width_;
  const Layout* natural_;
  Layout layout_;
  std::vector<OpenList> open_;
  /// Each node's corner within its parent.
  std::vector<Point> origin_ = std::vector<Point>(term_.nodes.size());
};

}  // namespace

Layout plain_layout(const Term& term, const Painter& measurer, Indent indent, double width) {
  Layout natural = PlainArranger(term, measurer, indent, width, nullptr).run();
  if (natural.size.width <= width) return natural;
  return PlainArranger(term, measurer, indent, width, &natural).run();
}

}  // namespace grasp

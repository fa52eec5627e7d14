#include "views/calls/tree_layout.h"

#include <algorithm>
#include <span>

namespace grasp {
namespace {

// In ch.
constexpr double kNodePadding = 0.5;
constexpr double kNodeRim = 0.2;  ///< Above and below a node's lines.
constexpr double kWordGap = 0.7;
constexpr double kChipPadding = 0.35;
constexpr double kSiblingGap = 0.8;
constexpr double kTailGap = 1.6;
constexpr double kLevelGap = 1.7;
constexpr double kOutlineIndent = 2.2;
constexpr double kOutlineGap = 0.35;
constexpr double kOutlineTailGap = 0.9;
constexpr std::size_t kMostArguments = 6;

std::vector<ValueLabel> words_of(const CallRecord& call, const TreeStyle& style,
                                 const Painter& measurer) {
  std::vector<ValueLabel> words{value_label_of({call.name}, measurer, kTreeStyles[0].widest_value)};
  for (const Content& argument : call.arguments) {
    if (words.size() > kMostArguments) {
      words.push_back(value_label_of({"…", Kind::Comment}, measurer, style.widest_value));
      break;
    }
    words.push_back(value_label_of(argument, measurer, style.widest_value));
  }
  return words;
}

/// Sets a node's parts in centred lines. A call that a tail call replaces gets room only for a
/// value that it returned itself, since the tail call shows any other.
NodeLayout fill_node(const ShownTree::Node& node, const CallRecord& call, bool is_replaced,
                     const TreeStyle& style, const Painter& measurer) {
  const bool is_call = node.kind == ShownTree::Node::Kind::Call;
  const std::vector<ValueLabel> words =
      is_call ? words_of(call, style, measurer) : std::vector<ValueLabel>{};
  std::vector<double> widths;
  for (const ValueLabel& word : words) widths.push_back(word.width);
  double value = 0;
  for (const CallStatus& status : call.statuses) {
    if (is_call && (status.is_own || !is_replaced) && !status.value.text.empty())
      value = std::max(value, value_label_of(status.value, measurer, style.widest_value).width +
                                  2 * kChipPadding);
  }
  widths.push_back(value);
  widths.push_back(node.hidden > 0 ? measurer.measure(count_text(node, node.hidden), Face::Italic)
                                   : 0);

  std::vector<Rect> parts;
  std::vector<double> lines{-kWordGap};
  for (std::size_t i = 0; i < widths.size(); ++i) {
    const bool starts_result = i >= words.size() && (i == words.size() || value == 0);
    const bool overflows = i < words.size() && lines.back() + kWordGap + widths[i] > style.wrap;
    if (style.wrap > 0 && widths[i] > 0 && lines.back() > 0 && (starts_result || overflows))
      lines.push_back(-kWordGap);
    parts.push_back(
        {lines.back() + kWordGap, static_cast<double>(lines.size() - 1), widths[i], kTextHeight});
    if (widths[i] > 0) lines.back() += kWordGap + widths[i];
  }
  NodeLayout layout{{0, 0, std::ranges::max(lines) + 2 * kNodePadding,
                     static_cast<double>(lines.size()) * kTextHeight + 2 * kNodeRim}};
  for (Rect& part : parts) {
    part.x += (layout.box.width - lines[static_cast<std::size_t>(part.y)]) / 2;
    part.y = kNodeRim + part.y * kTextHeight;
  }
  for (std::size_t i = 0; i < words.size(); ++i)
    layout.words.push_back({words[i], {parts[i].x, parts[i].centre().y}});
  layout.value = parts[words.size()].grown(0, -0.08);
  layout.count = parts.back();
  return layout;
}

/// Gives the boxes their places.
class TreeArranger {
 public:
  TreeArranger(const ShownTree& tree, std::vector<NodeLayout>& nodes)
      : nodes_(nodes), rows_(nodes.size() + 1) {
    for (int i = 0; i < std::ssize(nodes); ++i) {
      const ShownTree::Node& node = tree.nodes[i];
      nodes[i].caller = node.is_tail ? nodes[node.parent].caller : node.parent;
      std::vector<int>& row = row_under(nodes[i].caller);
      // After a continuation has come back into a call, it may make a second tail call.
      const bool follows =
          node.is_tail && std::ranges::count(nodes, node.parent, &NodeLayout::follows) == 0;
      if (follows) nodes[i].follows = node.parent;
      row.insert(follows ? std::ranges::find(row, node.parent) + 1 : row.end(), i);
    }
  }

  void outline() {
    double top = 0;
    list_row(-1, 0, top);
  }

  /// Reingold and Tilford's algorithm: each subtree is laid out alone, and then pushed against its
  /// left neighbours.
  void tidy() {
    const Contour all = pack_row(-1);
    double left = HUGE_VAL;
    for (const Extent& level : all) left = std::min(left, level.left);
    std::vector<double> tops{0};
    for (const Extent& level : all) tops.push_back(tops.back() + level.height + kLevelGap);
    fix_row(-1, -left, tops);
  }

 private:
  /// How far a subtree reaches at one level.
  struct Extent {
    double left;
    double right;
    double height;
  };
  using Contour = std::vector<Extent>;

  std::vector<int>& row_under(int caller) { return rows_[caller + 1]; }

  void list_row(int caller, double left, double& top) {
    for (const int index : row_under(caller)) {
      NodeLayout& node = nodes_[index];
      if (top > 0) top += node.follows >= 0 ? kOutlineTailGap : kOutlineGap;
      node.box = node.box.moved(left, top);
      top += node.box.height;
      list_row(index, left + kOutlineIndent, top);
    }
  }

  /// Packs the calls under `caller` side by side. Each box's x is left as the distance from the
  /// middle of the row to the middle of the box.
  Contour pack_row(int caller) {
    Contour packed;
    const std::vector<int>& row = row_under(caller);
    for (const int index : row) {
      Rect& box = nodes_[index].box;
      Contour own = pack_row(index);
      own.insert(own.begin(), {-box.width / 2, box.width / 2, box.height});
      const double first_gap = nodes_[index].follows >= 0 ? kTailGap : kSiblingGap;
      for (std::size_t level = 0; level < std::min(own.size(), packed.size()); ++level)
        box.x = std::max(
            box.x, packed[level].right + (level == 0 ? first_gap : kSiblingGap) - own[level].left);
      for (std::size_t level = 0; level < own.size(); ++level) {
        if (level == packed.size()) packed.push_back({own[level].left + box.x, 0, 0});
        packed[level].right = own[level].right + box.x;
        packed[level].height = std::max(packed[level].height, own[level].height);
      }
    }
    const double middle = row.empty() ? 0 : nodes_[row.back()].box.x / 2;
    for (const int index : row) nodes_[index].box.x -= middle;
    for (Extent& level : packed) level = {level.left - middle, level.right - middle, level.height};
    return packed;
  }

  void fix_row(int caller, double middle, std::span<const double> tops) {
    for (const int index : row_under(caller)) {
      NodeLayout& node = nodes_[index];
      fix_row(index, middle + node.box.x, tops.subspan(1));
      node.box.x += middle - node.box.width / 2;
      node.box.y = tops[0];
      node.floor = tops[1] - kLevelGap;
    }
  }

  std::vector<NodeLayout>& nodes_;
  /// The row of root calls, and then the row of calls under each node.
  std::vector<std::vector<int>> rows_;
};

}  // namespace

std::string count_text(const ShownTree::Node& node, std::size_t hidden) {
  return node.kind == ShownTree::Node::Kind::Call ? "+" + std::to_string(hidden)
                                                  : calls_counted(hidden);
}

TreeLayout lay_out_tree(const ShownTree& tree, const CallLog& log, const TreeStyle& style,
                        const Painter& measurer) {
  std::vector<bool> is_replaced(tree.nodes.size());
  for (const ShownTree::Node& node : tree.nodes) {
    if (node.is_tail && node.kind != ShownTree::Node::Kind::Run) is_replaced[node.parent] = true;
  }
  TreeLayout layout;
  for (std::size_t i = 0; i < tree.nodes.size(); ++i)
    layout.nodes.push_back(
        fill_node(tree.nodes[i], log.calls[tree.nodes[i].call], is_replaced[i], style, measurer));
  TreeArranger arranger(tree, layout.nodes);
  style.is_outline ? arranger.outline() : arranger.tidy();
  for (const NodeLayout& node : layout.nodes)
    layout.size = larger(layout.size, {node.box.right() + kCallMark, node.box.bottom()});
  return layout;
}

}  // namespace grasp

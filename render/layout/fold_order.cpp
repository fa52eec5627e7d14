#include "layout/fold_order.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <tuple>

#include "layout/forms.h"
#include "syntax/drawing.h"
#include "syntax/printer.h"

namespace grasp {
namespace {

using Tier = Fold::Tier;

// Lengths in characters. An ellipsis saves too little on text shorter than kLeastHidden. A value of
// kLargeValue or more is worth abridging.
constexpr std::size_t kLeastHidden = 7;
constexpr std::size_t kLargeValue = 16;
/// A list of more than kLongList items may lose its middle, and keeps its first six and last two. A
/// list inside the focus is what the viewer is reading, so it must be longer than kLongListInFocus.
constexpr std::size_t kLongList = 13;
constexpr std::size_t kLongListInFocus = 32;
constexpr std::size_t kKeptFirst = 6;
constexpr std::size_t kKeptLast = 2;
/// This many of the lists just around the focus are folded into a gap only as a last resort.
constexpr std::size_t kNearContext = 2;

class FoldFinder {
 public:
  FoldFinder(const Term& term, const Focus& focus)
      : term_(term),
        focus_(focus),
        holds_focus_(term.nodes.size()),
        in_focus_(term.nodes.size()),
        length_before_{0} {
    length_before_.reserve(term.nodes.size() + 1);
    for (const Node& node : term.nodes)
      length_before_.push_back(length_before_.back() + node.text.size() + 1);
    for (const auto& nodes : {focus.whole, focus.reached}) {
      for (NodeId node : nodes) {
        for (; node != kNoNode && !holds_focus_[node]; node = term[node].parent)
          holds_focus_[node] = true;
      }
    }
    for (const NodeId node : focus.whole)
      std::fill(in_focus_.begin() + node, in_focus_.begin() + term.end(node), true);
    for (NodeId node = 0; node < term.size();
         node = term[node].drawing ? term.end(node) : node + 1) {
      if (term[node].drawing && term[node].kind != Kind::Note) drawn_.push_back(node);
      if (term[node].kind != Kind::List || term[node].drawing) continue;
      lists_.push_back(node);
      if (holds_focus_[node] && !in_focus_[node]) spine_.push_back(node);
    }
  }

  std::vector<Fold> run() {
    if (std::ranges::count(term_.nodes, Kind::Comment, &Node::kind) > 0)
      folds_.push_back({Tier::Comments, Fold::Action::DropComments});
    shrink_drawings();
    for (const NodeId list : lists_) shorten(list);
    fold_clauses();
    for (const NodeId list : spine_) fold_waiting(list);
    fold_copies();
    for (const NodeId list : spine_) fold_context(list);
    open_gaps();
    for (const NodeId list : spine_) strip(list);
    fold_focus();
    std::ranges::stable_sort(folds_, {}, &Fold::tier);
    return std::move(folds_);
  }

 private:
  std::size_t length(NodeId first, NodeId end) const {
    return length_before_[end] - length_before_[first];
  }
  std::size_t length(NodeId node) const { return length(node, term_.end(node)); }

  /// The index of the first part that holds the focus, or the number of parts if none does.
  std::size_t focus_among(const std::vector<NodeId>& parts) const {
    const auto held = std::ranges::find_if(parts, [&](NodeId part) { return holds_focus_[part]; });
    return static_cast<std::size_t>(held - parts.begin());
  }

  /// Hides consecutive siblings, except any that hold the focus.
  void hide(Tier tier, std::span<const NodeId> siblings) {
    for (auto first = siblings.begin(); first != siblings.end();) {
      const auto end =
          std::find_if(first, siblings.end(), [&](NodeId node) { return holds_focus_[node]; });
      if (first != end && length(*first, term_.end(end[-1])) >= kLeastHidden)
        folds_.push_back({tier, Fold::Action::Hide, {*first, term_.end(end[-1])}});
      first = end == siblings.end() ? end : end + 1;
    }
  }

  /// How many of a list's elements tell what it is: an operator, a header, or the first datum.
  std::size_t heading_of(NodeId list) const {
    const bool constructed = term_[list].is_value && term_[list + 1].kind == Kind::Symbol &&
                             term_[list + 1].role != Role::Data;
    return constructed ? 2 : 1 + form_of(term_, list).header;
  }

  /// Hides all of a list but its heading, and then abridges any long part of the heading too.
  void abridge(Tier tier, NodeId node) {
    for (std::vector<NodeId> pending{term_.unmarked(node)}; !pending.empty();) {
      const NodeId list = pending.back();
      pending.pop_back();
      if (term_[list].kind != Kind::List || term_[list].size == 1 || holds_focus_[list] ||
          term_[list].drawing)
        continue;
      const std::vector<NodeId> parts = term_.elements(list);
      const std::size_t kept = std::min(heading_of(list), parts.size());
      hide(tier, std::span(parts).subspan(kept));
      for (const NodeId part : std::span(parts).first(kept)) {
        if (length(part) > 2 * kLargeValue) pending.push_back(term_.unmarked(part));
      }
    }
  }

  /// Drawings that wait to the right of the focus shrink first, the furthest first. Drawings to the
  /// left are the answer so far, so all images are zoomed out together before any of those shrinks.
  void shrink_drawings() {
    const auto zoom_out = [&](Tier tier) {
      if (std::ranges::any_of(drawn_,
                              [&](NodeId node) { return term_[node].drawing->figure != nullptr; }))
        folds_.push_back({tier, Fold::Action::ZoomOut});
    };
    const auto shrink = [&](Tier tier, NodeId node) {
      folds_.push_back({tier, Fold::Action::Shrink, {node, term_.end(node)}});
    };
    const auto is_watched = [&](NodeId node) { return in_focus_[node] || holds_focus_[node]; };
    const auto is_operand = [&](NodeId node) {
      const NodeId quotation = term_.quotation_of(node);
      return std::ranges::count(focus_.whole,
                                term_[quotation != kNoNode ? quotation : node].parent) > 0;
    };
    const NodeId first = focus_.whole.empty() ? term_.size() : std::ranges::min(focus_.whole);
    const std::vector<NodeId> last_first(drawn_.rbegin(), drawn_.rend());
    for (const NodeId node : last_first) {
      if (node > first && !is_watched(node))
        shrink(term_[node].kind == Kind::Image ? Tier::Thumbnails : Tier::Given, node);
    }
    zoom_out(Tier::Waiting);
    zoom_out(Tier::Copies);
    std::set<std::string> seen;
    for (const NodeId node : drawn_) {
      if (node <= first && !is_watched(node))
        shrink(focus_.is_recalled && term_[node].drawing->figure ? Tier::Given : Tier::Copies,
               node);
      const bool is_copy = is_watched(node) && term_[node].kind != Kind::Image &&
                           !seen.insert(print_line(term_, node)).second;
      if (is_copy) shrink(is_operand(node) ? Tier::Inner : Tier::Given, node);
    }
    zoom_out(Tier::Context);
    for (const NodeId node : last_first) {
      if (is_watched(node)) shrink(Tier::Focus, node);
    }
  }

  /// A long list keeps its ends, and the neighbours of the focus.
  void shorten(NodeId list) {
    if (static_cast<std::size_t>(term_[list].size) <= kLongList) return;
    const std::vector<NodeId> parts = term_.elements(list);
    if (parts.size() <= (in_focus_[list] ? kLongListInFocus : kLongList)) return;
    const std::size_t held = focus_among(parts);
    const auto hide_between = [&](std::size_t first, std::size_t end) {
      if (first + 1 < end) hide(Tier::LongLists, std::span(parts).subspan(first, end - first));
    };
    const std::size_t last = parts.size() - kKeptLast;
    if (held == parts.size()) return hide_between(kKeptFirst, last);
    hide_between(kKeptLast, held - std::min(held, kKeptLast));
    hide_between(held + kKeptLast + 1, last);
  }

  /// Folds the branches of the conditionals that wait, and then of the conditionals around the
  /// focus, from the outside in.
  void fold_clauses() {
    for (const bool around_focus : {false, true}) {
      for (const NodeId list : lists_) {
        if (holds_focus_[list] == around_focus) fold_branches(list);
      }
    }
  }

  void fold_branches(NodeId list) {
    const FormStyle form = form_of(term_, list);
    if (form.kind != FormStyle::Kind::If && form.kind != FormStyle::Kind::Clauses) return;
    const Tier tier = in_focus_[list] ? Tier::Inner : Tier::Clauses;
    const std::vector<NodeId> parts = term_.elements(list);
    // Until an `if` has decided, either branch may be the next thing to happen.
    const bool has_decided = decision_of(term_, list).test != kNoNode ||
                             (holds_focus_[list] && parts.size() > 1 && !holds_focus_[parts[1]]);
    for (std::size_t i = parts.size() - 1; i > form.header; --i) {
      if (holds_focus_[parts[i]]) continue;
      if (form.kind == FormStyle::Kind::If) {
        abridge(has_decided ? tier : std::max(tier, Tier::Waiting), parts[i]);
      } else if (const std::vector<NodeId> clause = term_.elements(parts[i]); !clause.empty()) {
        hide(tier, std::span(clause).subspan(1));
      }
    }
  }

  /// Folds the operands to the right of the focus, the last first. Within an operand, the large
  /// inner lists fold before the operand as a whole.
  void fold_waiting(NodeId list) {
    const std::vector<NodeId> parts = term_.elements(list);
    const FormStyle form = form_of(term_, list);
    if (form.kind == FormStyle::Kind::If || form.kind == FormStyle::Kind::Clauses) return;
    // A body's earlier forms are done and may fold. A call's earlier operands are values that it
    // still needs, and stay.
    const std::size_t least = form.kind == FormStyle::Kind::Call ? 0 : heading_of(list);
    for (std::size_t i = parts.size(); i-- > least;) {
      if (holds_focus_[parts[i]] && form.kind == FormStyle::Kind::Call) return;
      if (holds_focus_[parts[i]]) continue;
      const NodeId operand = term_.unmarked(parts[i]);
      const std::vector<NodeId> inner =
          term_[operand].drawing ? std::vector<NodeId>{} : term_.elements(operand);
      for (std::size_t j = inner.size(); j-- > 0;) {
        const bool is_header = j > 0 && j <= form_of(term_, operand).header;
        if (!is_header && length(inner[j]) > kLargeValue) abridge(Tier::Waiting, inner[j]);
      }
      abridge(Tier::Waiting, parts[i]);
    }
  }

  std::string start_of(NodeId value) const {
    constexpr NodeId kStartNodes = 8;
    std::string start;
    for (NodeId node = value, count = 0; node < term_.end(value) && count < kStartNodes; ++node) {
      if (term_[node].kind == Kind::Comment || term_[node].is_compound()) continue;
      start += term_[node].text;
      ++count;
    }
    return start;
  }

  /// Abridges all but one of each set of equal values. The copy in the focus stays, or else the
  /// first.
  void fold_copies() {
    std::vector<NodeId> values;
    for (NodeId node = 0; node < term_.size();) {
      const bool is_value =
          term_[node].is_value ||
          ((starts_with_keyword(term_, node, "lambda") || starts_with_keyword(term_, node, "λ")) &&
           (in_focus_[node] || !holds_focus_[node]));
      if (is_value && length(node) >= kLargeValue) values.push_back(node);
      node = is_value ? term_.end(node) : node + 1;
    }
    // How a value starts is quick to print, and tells most long ones apart.
    std::map<std::string, std::vector<NodeId>> alike;
    for (const NodeId node : values) alike[start_of(node)].push_back(node);
    std::map<std::string, std::vector<NodeId>> copies;
    for (const auto& [start, nodes] : alike) {
      if (nodes.size() == 1) continue;
      for (const NodeId node : nodes) copies[print_line(term_, node)].push_back(node);
    }
    for (const auto& [text, nodes] : copies) {
      const auto shown = std::ranges::find_if(nodes, [&](NodeId node) { return in_focus_[node]; });
      const NodeId kept = shown != nodes.end() ? *shown : nodes.front();
      for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
        if (*node != kept) abridge(in_focus_[*node] ? Tier::Inner : Tier::Copies, *node);
      }
    }
  }

  /// In a list around the focus, hides the operands that are not next to the focus, and abridges
  /// the large ones.
  void fold_context(NodeId list) {
    const std::vector<NodeId> parts = term_.elements(list);
    const std::size_t held = focus_among(parts);
    const std::size_t heading = heading_of(list);
    if (held + 3 < parts.size())
      hide(Tier::Context, std::span(parts).subspan(std::max(held + 2, heading)));
    if (held > heading + 2)
      hide(Tier::Context, std::span(parts).subspan(heading, held - heading - 1));
    for (std::size_t i = parts.size(); i-- > 0;) {
      if (length(parts[i]) > kLargeValue && (i > held || i < kLongList))
        abridge(Tier::Context, parts[i]);
    }
  }

  /// Folds the nested lists around the focus into one gap, as in `(* 20 (… 14 deep (* 5 (! 4))))`.
  /// The outermost list stays for as long as it can, since it tells what the run is about.
  void open_gaps() {
    std::vector<NodeId> trunk;  // The nodes that hold all of the focus.
    NodeId first = term_.size();
    NodeId last = 0;
    for (const auto& nodes : {focus_.whole, focus_.reached}) {
      for (const NodeId node : nodes)
        std::tie(first, last) = std::pair(std::min(first, node), std::max(last, node));
    }
    for (NodeId node = first; node != kNoNode; node = term_[node].parent) {
      if (term_.contains(node, last) && term_.quotation_of(node) == kNoNode &&
          !is_clause(term_, node))
        trunk.push_back(node);
    }
    std::ranges::reverse(trunk);
    for (std::size_t inner = 3; inner + kNearContext < trunk.size(); ++inner)
      folds_.push_back({Tier::Context, Fold::Action::OpenGap, {trunk[1], trunk[inner]}});
    for (std::size_t left = kNearContext + 1; left > 0; --left) {
      if (trunk.size() >= left + 2)
        folds_.push_back(
            {Tier::Focus, Fold::Action::OpenGap, {trunk[0], trunk[trunk.size() - left]}});
    }
  }

  /// Hides all of a list around the focus but its first word, and the part that holds the focus.
  void strip(NodeId list) {
    const std::vector<NodeId> parts = term_.elements(list);
    if (!parts.empty())
      hide(Tier::Focus, std::span(parts).subspan(term_[parts[0]].is_compound() ? 0 : 1));
  }

  /// Folds the focus itself, from its deepest lists outwards. Each fold halves what is left of a
  /// list.
  void fold_focus() {
    const std::vector<std::size_t> depths = term_.depths();
    std::vector<NodeId> lists;
    std::ranges::copy_if(lists_.rbegin(), lists_.rend(), std::back_inserter(lists),
                         [&](NodeId list) { return in_focus_[list]; });
    std::ranges::stable_sort(lists, std::greater{}, [&](NodeId list) { return depths[list]; });
    for (const NodeId list : lists) {
      const std::vector<NodeId> parts = term_.elements(list);
      for (std::size_t kept = parts.size() / 2; kept > 0; kept /= 2)
        hide(Tier::Focus, std::span(parts).subspan(kept));
      if (!parts.empty() && term_[parts[0]].is_compound() && length(parts[0]) > kLargeValue * 4)
        hide(Tier::Focus, parts);
    }
    folds_.push_back({Tier::Focus, Fold::Action::ClipAtoms});
  }

  const Term& term_;
  const Focus& focus_;
  std::vector<bool> holds_focus_;
  std::vector<bool> in_focus_;
  std::vector<std::size_t> length_before_;  ///< For each node, the characters that come before it.
  std::vector<NodeId> lists_;
  std::vector<NodeId> drawn_;
  std::vector<NodeId> spine_;  ///< The lists around the focus, the outermost first.
  std::vector<Fold> folds_;
};

}  // namespace

Focus focus_on_redex(const Term& term, NodeId redex) {
  if (starts_with_keyword(term, redex, "begin") && term.elements(redex).size() > 2)
    return {.whole = {term.elements(redex)[1]}};
  const Decision decision = decision_of(term, redex);
  if (decision.test == kNoNode) return {.whole = {redex}};
  return {.whole = {decision.taken != kNoNode ? decision.taken : decision.test, decision.test}};
}

std::vector<Fold> folds_of(const Term& term, const Focus& focus) {
  return FoldFinder(term, focus).run();
}

}  // namespace grasp

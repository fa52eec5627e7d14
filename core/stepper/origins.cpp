#include "stepper/origins.h"

#include <algorithm>
#include <unordered_map>

namespace grasp {
namespace {

/// Finds nodes by key. Each `take` gives the key's next node, and keeps giving the last when none
/// is left.
class Index {
 public:
  void add(std::uint64_t key, NodeId node) {
    if (key != 0) added_.emplace_back(key, node);
  }
  NodeId take(std::uint64_t key) {
    if (key == 0) return kNoNode;
    if (!added_.empty() && !entries_.contains(key)) gather(key);
    const auto found = entries_.find(key);
    if (found == entries_.end() || found->second.nodes.empty()) return kNoNode;
    Entry& entry = found->second;
    return entry.nodes[std::min(entry.taken++, entry.nodes.size() - 1)];
  }

 private:
  struct Entry {
    std::vector<NodeId> nodes;
    std::size_t taken = 0;
  };

  /// A step often asks for a few keys among thousands, and a search for each beats hashing all.
  void gather(std::uint64_t wanted) {
    constexpr std::size_t kMostSearches = 16;
    if (entries_.size() < kMostSearches) {
      Entry& entry = entries_[wanted];
      for (const auto& [key, node] : added_) {
        if (key == wanted) entry.nodes.push_back(node);
      }
      return;
    }
    std::unordered_map<std::uint64_t, Entry> all;
    for (const auto& [key, node] : std::exchange(added_, {})) all[key].nodes.push_back(node);
    entries_.merge(all);
  }

  std::vector<std::pair<std::uint64_t, NodeId>> added_;
  std::unordered_map<std::uint64_t, Entry> entries_;
};

/// Works out links from what the nodes on either side stand for, so a rule need say almost nothing:
/// code that is kept is the same code, and a value that is passed on is the same object.
class Linker {
 public:
  Linker(const ReadbackTerm& before, const ReadbackTerm& after, const Contraction& contraction)
      : before_(before),
        after_(after),
        old_(before.term),
        new_(after.term),
        contraction_(contraction),
        origins_(after.term.nodes.size(), kNoNode) {}

  Rewrite run() {
    redex_ = before_.frames[std::min(contraction_.depth, before_.frames.size() - 1)];
    link_context();
    if (contraction_.is_event && new_[result_].size > 1 && !new_[result_].is_value &&
        new_[result_].kind == Kind::List) {
      link_alike(redex_, result_);
      origins_[result_ + 1] = redex_ + 1;
      return {std::move(origins_), redex_, result_};
    }
    index_redex();
    link_result();
    for (NodeId node = new_.end(result_); node-- > result_;) adopt(node);
    link_root();
    link_trivia();
    return {std::move(origins_), redex_, result_};
  }

 private:
  /// Links every node outside the redex, and finds the result.
  void link_context() {
    NodeId from = 0;
    NodeId to = 0;
    while (from != redex_) {
      const std::vector<NodeId> old_parts = old_.elements(from);
      const std::vector<NodeId> new_parts = new_.elements(to);
      if (old_parts.size() != new_parts.size()) break;
      origins_[to] = from;
      for (std::size_t i = 0; i < old_parts.size(); ++i) {
        if (!old_.contains(old_parts[i], redex_)) {
          link_alike(old_parts[i], new_parts[i]);
          continue;
        }
        from = old_parts[i];
        to = new_parts[i];
      }
    }
    redex_ = from;
    result_ = to;
  }

  /// Links two subtrees part by part. Where a mutation has changed one, only the wholes are linked.
  void link_alike(NodeId from, NodeId to) {
    std::vector<std::pair<NodeId, NodeId>> pending{{from, to}};
    while (!pending.empty()) {
      const auto [source, target] = pending.back();
      pending.pop_back();
      origins_[target] = source;
      if (!new_[target].is_compound() || old_[source].kind != new_[target].kind) continue;
      const std::vector<NodeId> old_parts = old_.elements(source);
      const std::vector<NodeId> new_parts = new_.elements(target);
      const bool same = old_parts.size() == new_parts.size();
      for (std::size_t i = 0; i < std::min(old_parts.size(), new_parts.size()); ++i) {
        if (!same && old_[old_parts[i]].text != new_[new_parts[i]].text) continue;
        origins_[new_parts[i]] = old_parts[i];
        if (new_[new_parts[i]].is_compound()) pending.emplace_back(old_parts[i], new_parts[i]);
      }
    }
  }

  void index_redex() {
    // The operands of the innermost form come first, because a jump carries those operands out.
    const NodeId inner = before_.frames.back();
    for (NodeId node = inner; node < old_.end(inner); ++node) index_value(node);
    for (NodeId node = redex_; node < old_.end(redex_); ++node) {
      if (!old_.contains(inner, node)) index_value(node);
    }
    if (contraction_.merged) return;
    const NodeId owner = contraction_.is_call ? before_.operands[0] : redex_;
    for (NodeId node = owner; node < old_.end(owner);) {
      if (!contraction_.is_call || node != owner) code_.add(before_.provenance[node].code, node);
      node = before_.provenance[node].substituted && node != owner ? old_.end(node) : node + 1;
    }
  }

  void index_value(NodeId node) {
    objects_.add(before_.provenance[node].object, node);
    holders_.add(before_.provenance[node].holder, node);
  }

  NodeId argument_for(NodeId node) const {
    const Provenance& from = after_.provenance[node];
    if (from.code != 0 && from.code == contraction_.evaluated) {
      // Data that is shown as a construction has its parts in other places.
      const NodeId datum = before_.operands[1];
      return old_[datum].kind == Kind::Prefixed ? Term::datum_of(datum) : kNoNode;
    }
    if (node == result_ && contraction_.parameter >= 0) {
      return before_.operands[contraction_.first_operand + contraction_.parameter];
    }
    if (from.scope == 0 || from.scope != contraction_.scope ||
        from.slot >= contraction_.bound_count) {
      return kNoNode;
    }
    return before_.operands[contraction_.first_operand + from.slot];
  }

  NodeId value_for(NodeId node) {
    const Provenance& from = after_.provenance[node];
    const NodeId whole = new_.unquoted(result_);
    const NodeId held = holders_.take(
        node == whole && contraction_.holder != 0 ? contraction_.holder : from.holder);
    const NodeId source = held == kNoNode ? kNoNode : unquoted(old_, held);
    if (source != kNoNode && before_.provenance[source].object == from.object) return source;
    return node == whole && contraction_.computed ? kNoNode : objects_.take(from.object);
  }

  /// The datum of a quotation that stands for a value; any other node is itself.
  NodeId unquoted(const Term& term, NodeId node) const {
    const bool quoted = term[node].kind == Kind::Prefixed && before_.provenance[node].object == 0;
    return quoted ? Term::datum_of(node) : node;
  }

  void link_result() {
    for (NodeId node = result_; node < new_.end(result_);) {
      const Provenance& from = after_.provenance[node];
      NodeId source = argument_for(node);
      bool whole = source != kNoNode;
      // A variable bound by this step gives way to its value, and is not that value's origin.
      if (source == kNoNode && (from.scope == 0 || from.scope != contraction_.scope)) {
        source = code_.take(from.code);
        whole = source != kNoNode && (from.substituted || from.object != 0) && !is_own_code(node);
      }
      if (source == kNoNode && !is_own_code(node)) {
        source = value_for(node);
        whole = source != kNoNode && old_[source].size == new_[node].size;
      }
      origins_[node] = source;
      if (whole) link_alike(source, node);
      node = whole ? new_.end(node) : node + 1;
    }
  }

  /// Whether the node is a `lambda` of the result's own, inside which arguments may land.
  bool is_own_code(NodeId node) const {
    const Provenance& from = after_.provenance[node];
    return from.code != 0 && !from.substituted && new_[node].kind == Kind::List &&
           new_[node].size > 1 && new_[node + 1].role == Role::Keyword;
  }

  /// A new list of data that holds old elements takes the elements' old list as its origin.
  void adopt(NodeId node) {
    if (origins_[node] != kNoNode || !new_[node].is_compound()) return;
    if (new_[node].kind == Kind::Prefixed) {
      const NodeId datum = origins_[Term::datum_of(node)];
      const NodeId old = datum == kNoNode ? kNoNode : old_.quotation_of(datum);
      if (old == kNoNode || old_[Term::mark_of(old)].text != new_[Term::mark_of(node)].text) return;
      origins_[node] = old;
      origins_[Term::mark_of(node)] = Term::mark_of(old);
    } else if (after_.provenance[node].object != 0 && after_.provenance[node].code == 0) {
      origins_[node] = box_of_elements(node);
    }
  }

  /// The old list that gave most of a new list's elements. In a tie, the last such list wins.
  NodeId box_of_elements(NodeId list) const {
    std::unordered_map<NodeId, int> votes;
    NodeId best = kNoNode;
    for (const NodeId element : new_.elements(list)) {
      if (origins_[element] == kNoNode) continue;
      NodeId box = old_[origins_[element]].parent;
      if (box != kNoNode && old_[box].kind == Kind::Prefixed) box = old_[box].parent;
      if (box == kNoNode || !old_.contains(redex_, box)) continue;
      const int count = votes[box] += box == redex_ ? 1 : 2;
      if (best == kNoNode || count >= votes[best]) best = box;
    }
    return best;
  }

  /// A call's name grows into the body, and any other redex turns into what is new in its result.
  void link_root() {
    if (origins_[result_] != kNoNode) return;
    if (new_[result_].kind == Kind::Prefixed && origins_[Term::datum_of(result_)] != kNoNode)
      return;
    origins_[result_] = contraction_.is_call ? before_.operands[0] : redex_;
  }

  /// Comments, dots and the names of constructors stay with the list that they are in.
  void link_trivia() {
    for (NodeId node = 0; node < new_.size(); ++node) {
      if (new_[node].kind != Kind::List || origins_[node] == kNoNode) continue;
      std::vector<NodeId> spare = old_.children(origins_[node]);
      std::erase_if(spare, [&](NodeId old) { return old_[old].is_datum() && !is_head(old_, old); });
      for (const NodeId child : new_.children(node)) {
        const bool constructor = is_head(new_, child) && after_.provenance[child].code == 0 &&
                                 after_.provenance[child].object == 0;
        if (origins_[child] != kNoNode || (new_[child].is_datum() && !constructor)) continue;
        const auto match = std::ranges::find_if(
            spare, [&](NodeId old) { return old_[old].text == new_[child].text; });
        if (match == spare.end()) continue;
        origins_[child] = *match;
        spare.erase(match);
      }
    }
  }

  static bool is_head(const Term& term, NodeId node) {
    return term[node].parent == node - 1 && term[node].kind == Kind::Symbol;
  }

  const ReadbackTerm& before_;
  const ReadbackTerm& after_;
  const Term& old_;
  const Term& new_;
  const Contraction& contraction_;
  Origins origins_;
  NodeId redex_ = 0;
  NodeId result_ = 0;
  Index code_;
  Index objects_;
  Index holders_;
};

}  // namespace

Contraction contraction_of(const Machine& machine) {
  const RuleReport& report = machine.report();
  const Result& result = machine.result();
  Contraction contraction{.depth = machine.kept(), .is_call = report.lambda != nullptr};
  if (report.holder != nullptr) contraction.holder = report.holder->id;
  contraction.computed = report.computed && report.holder == nullptr;
  if (report.evaluated != nullptr) contraction.evaluated = occurrence_id(*report.evaluated);
  if (report.bound == nullptr) return contraction;
  contraction.scope = report.bound->id;
  contraction.bound_count = report.bound_count;
  contraction.first_operand = report.first_operand;
  if (result.code != nullptr && result.code->is_identifier()) {
    const Location whole = locate(result.code->id, result.env);
    if (whole.env == report.bound && whole.index < report.bound_count &&
        whole.meaning()->type != Type::Cell) {
      contraction.parameter = static_cast<int>(whole.index);
    }
  }
  return contraction;
}

Rewrite trace_origins(const ReadbackTerm& before, const ReadbackTerm& after,
                      const Contraction& contraction) {
  return Linker(before, after, contraction).run();
}

}  // namespace grasp

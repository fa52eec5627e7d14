#include "stepper/watching/source_state.h"

#include <algorithm>
#include <cassert>
#include <map>

#include "eval/interpreter.h"
#include "eval/procedures.h"
#include "eval/rules/tables.h"
#include "stepper/readback/readback_term.h"
#include "stepper/watching/content.h"
#include "stepper/watching/frames.h"

namespace grasp {
namespace {

/// Whether a note would only repeat the code.
bool is_evident(const ValueCode& value_code, Value value, const Node& code) {
  if (is_any<Type::Unspecified, Type::Definition, Type::Keyword, Type::Code>(value)) return true;
  if (value_code.code == nullptr) return false;
  return !binding_of(*value_code.code, value_code.env) ||
         brief_content(value, interpreter_of(value_code.env).runtime().dialect).text == code.text;
}

class Annotator {
 public:
  Annotator(const Stack& stack, const Listing& listing, NodeId root)
      : stack_(stack), listing_(listing), term_(listing.term), root_(root) {}

  SourceState run(NodeId redex) {
    gather_notes(redex);
    copy();
    const Frame& frame = stack_.frames.back();
    source_state_.listing = &listing_;
    source_state_.redex = frame.serial;
    source_state_.place = copies_[place_of(frame, redex) - root_];
    for (std::size_t i = 0; i < frame.count; ++i) {
      const NodeId node = operand_node(frame, i);
      const auto note = notes_.find(node);
      source_state_.operands.push_back(note != notes_.end()
                                           ? source_state_.notes[note->second.index].node
                                       : node != kNoNode ? copies_[node - root_]
                                                         : source_state_.place);
    }
    return std::move(source_state_);
  }

 private:
  struct Pending {
    Content value;
    std::size_t index;  ///< The index in SourceState::notes.
  };

  /// The listing's node for an operand, or kNoNode unless the operand is shown just as it is
  /// written.
  NodeId operand_node(const Frame& frame, std::size_t index) const {
    const Code* code = frame.form->operand(*frame.code, index).code;
    if (code->tag == Code::Tag::Closed) code = code->inner;
    const NodeId node =
        listing_.written.contains(occurrence_id(*code)) ? listing_.node_at(code->place) : kNoNode;
    return node != root_ && term_.contains(root_, node) ? node : kNoNode;
  }

  /// The node to highlight: the whole of a call or an assignment, and only the evaluated operands
  /// of any other form.
  NodeId place_of(const Frame& frame, NodeId node) const {
    if (frame.form == &kCallForm || variable_used_by(frame) != nullptr || frame.count == 0)
      return node;
    NodeId place = operand_node(frame, 0);
    const NodeId last = operand_node(frame, frame.count - 1);
    if (place == kNoNode || last == kNoNode) return node;
    while (!term_.contains(place, last)) place = term_[place].parent;
    return place == node ? last : place;
  }

  /// Adds the notes of the current call's frames: the innermost frames, for as long as they nest in
  /// the source as they do on the stack.
  void gather_notes(NodeId inner) {
    for (std::size_t depth = stack_.frames.size(); depth-- > 0;) {
      const Frame& frame = stack_.frames[depth];
      const NodeId node = listing_.node_at(frame.code->place);
      if (node == kNoNode) continue;
      if (!term_.contains(root_, node) || !term_.contains(node, inner)) return;
      if (depth + 1 < stack_.frames.size() && !waits_for(depth, inner)) return;
      source_state_.frames.push_back(frame.serial);
      for (std::size_t i = 0; i < stack_.operands(depth).size(); ++i) add_note(frame, i);
      inner = node;
    }
  }

  bool waits_for(std::size_t depth, NodeId inner) const {
    const NodeId hole = operand_node(stack_.frames[depth], stack_.operands(depth).size());
    return hole == kNoNode || term_.contains(hole, inner);
  }

  void add_note(const Frame& frame, std::size_t index) {
    const NodeId node = operand_node(frame, index);
    // A value that a call returned has the ValueCode of the callee's last expression, which does
    // not apply here.
    ValueCode value_code = stack_.value_codes[frame.base + index];
    if (value_code.code != frame.form->operand(*frame.code, index).code) value_code = {};
    Value value = stack_.values[frame.base + index];
    if (node == kNoNode || term_[term_[node].parent].kind != Kind::List ||
        is_evident(value_code, value, term_[node]))
      return;
    if (!notes_
             .try_emplace(node, Pending{drawn_content(value, interpreter_of(frame.env)),
                                        source_state_.notes.size()})
             .second)
      return;
    source_state_.notes.push_back(
        {frame.serial, index, kNoNode,
         value_code.code != nullptr ? binding_of(*value_code.code, value_code.env) : std::nullopt});
  }

  void copy() {
    std::vector<Node>& nodes = source_state_.term.nodes;
    for (NodeId node = root_; node < term_.end(root_); ++node) {
      copies_.push_back(source_state_.term.size());
      add(term_[node], node == root_ ? kNoNode : copies_[term_[node].parent - root_], node);
      // A note follows the last node of its subtree.
      for (NodeId done = node; done != root_ && term_.end(done) == node + 1;
           done = term_[done].parent) {
        const auto note = notes_.find(done);
        if (note == notes_.end()) continue;
        source_state_.notes[note->second.index].node = source_state_.term.size();
        add({.kind = Kind::Note,
             .text = note->second.value.text,
             .drawing = note->second.value.drawing},
            copies_[term_[done].parent - root_], kNoNode);
      }
    }
    for (NodeId node = source_state_.term.size(); node-- > 1;)
      nodes[nodes[node].parent].size += nodes[node].size;
    assert(source_state_.term.is_preorder());
  }

  void add(Node node, NodeId parent, NodeId source) {
    node.parent = parent;
    node.size = 1;
    source_state_.term.nodes.push_back(std::move(node));
    source_state_.sources.push_back(source);
  }

  const Stack& stack_;
  const Listing& listing_;
  const Term& term_;
  NodeId root_;
  std::map<NodeId, Pending> notes_;  ///< Keyed by the listing's node that the note follows.
  /// For each listing node from `root_` on, its copy in the new term.
  std::vector<NodeId> copies_;
  SourceState source_state_;
};

}  // namespace

std::optional<SourceState> source_state_of(const Machine& machine, const Place& filmed,
                                           Listings& listings) {
  if (machine.done()) return std::nullopt;
  const Place& place = machine.redex().code->place;
  const Listing* listing = listings.around(place);
  if (listing == nullptr) return std::nullopt;
  const NodeId redex = listing->node_at(place);
  if (redex == kNoNode) return std::nullopt;

  NodeId root = listing->procedure_around(redex);
  const NodeId expression = listing->node_at(filmed);
  if (expression != kNoNode && expression > root && listing->term.contains(expression, redex))
    root = expression;
  return Annotator(machine.stack(), *listing, std::max(root, 0)).run(redex);
}

}  // namespace grasp

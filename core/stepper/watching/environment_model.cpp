#include "stepper/watching/environment_model.h"

#include <algorithm>

#include "eval/procedures.h"

namespace grasp {
namespace {

/// A source node comes from the same source node in the state before. A note comes from the same
/// note, as long as its value is still waiting to be used.
Origins origins_between(const SourceState& before, const SourceState& after) {
  Origins origins(after.term.nodes.size(), kNoNode);
  if (after.listing == nullptr || after.listing != before.listing) return origins;
  Origins places(after.listing->term.nodes.size(), kNoNode);
  for (NodeId node = 0; node < before.term.size(); ++node) {
    if (before.sources[node] != kNoNode) places[before.sources[node]] = node;
  }
  for (NodeId node = 0; node < after.term.size(); ++node) {
    if (after.sources[node] != kNoNode) origins[node] = places[after.sources[node]];
  }
  for (const SourceState::Note& note : after.notes) {
    for (const SourceState::Note& old : before.notes) {
      if (old.frame == note.frame && old.operand == note.operand) origins[note.node] = old.node;
    }
  }
  return origins;
}

/// The node of the value that has just been computed, or else of what is evaluated next.
NodeId result_in(const SourceState& after, const Origins& origins) {
  const SourceState::Note* last = nullptr;
  for (const SourceState::Note& note : after.notes) {
    if (origins[note.node] == kNoNode && !note.binding &&
        (last == nullptr || note.node > last->node))
      last = &note;
  }
  return last != nullptr ? last->node : after.place;
}

/// `step` must already have its translated result and origins, and still have its old flights.
std::vector<Flight> flights_between(const SourceState& before, const SourceState& after,
                                    const Step& step, const FrameEffect& effect) {
  const bool has_value = after.listing == nullptr || after.term[step.result].kind == Kind::Note;
  const bool was_shown = effect.redex == before.redex;
  const Anchor result = Anchor::of_node(step.result);
  std::vector<Flight> flights;
  for (Flight flight : step.flights) {
    if (flight.to.is_node() ? !has_value : !was_shown) continue;
    const bool is_whole = flight.to.site == Anchor::Site::Calls || before.operands.empty();
    if (flight.to.is_node()) flight.to = result;
    if (flight.from.is_node())
      flight.from = Anchor::of_node(is_whole ? before.place : before.operands.back());
    flights.push_back(flight);
  }
  if (effect.read && has_value) flights.push_back({*effect.read, result});
  for (const auto& [operand, binding] : effect.bound) {
    if (was_shown && operand < before.operands.size())
      flights.push_back({Anchor::of_node(before.operands[operand]), binding});
  }
  for (const SourceState::Note& note : after.notes) {
    // A caller's notes reappear when a call returns, but their variables are not looked up again.
    const bool is_caller =
        note.frame < before.redex && std::ranges::count(before.frames, note.frame) == 0;
    if (note.binding && step.origins[note.node] == kNoNode && !is_caller)
      flights.push_back({*note.binding, Anchor::of_node(note.node)});
  }
  return flights;
}

}  // namespace

SourceState EnvironmentModel::now(const Term& substituted) {
  if (std::optional<SourceState> source_state = source_state_of(machine_, filmed_, listings_))
    return std::move(*source_state);
  const auto* closure = machine_.done() ? as<Closure>(machine_.value()) : nullptr;
  const Listing* listing = closure != nullptr ? listings_.around(closure->code->place) : nullptr;
  const NodeId lambda = listing != nullptr ? listing->node_at(closure->code->place) : kNoNode;
  return {lambda != kNoNode ? listing->term.subterm(lambda) : substituted};
}

void EnvironmentModel::translate(State& start) {
  last_ = now(start.term);
  start.term = last_.term;
}

void EnvironmentModel::translate(Step& step, const FrameEffect& effect) {
  SourceState next = now(step.after.term);
  step.origins = origins_between(last_, next);
  step.redex = last_.place;
  step.result = result_in(next, step.origins);
  step.flights = flights_between(last_, next, step, effect);
  step.after.term = next.term;
  step.seed = kNoNode;
  step.tints.clear();
  step.landed.clear();
  step.panel = {};
  if (!effect.caption.empty()) step.caption = effect.caption;
  last_ = std::move(next);
}

}  // namespace grasp

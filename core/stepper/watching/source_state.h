#pragma once

#include <optional>
#include <vector>

#include "eval/machine.h"
#include "stepper/watching/listings.h"
#include "trace/anchor.h"

namespace grasp {

/// A state as the environment model shows it: the source of the running procedure, with a note
/// after each subexpression whose value is computed and not yet used.
struct SourceState {
  /// The note for one value, which is an operand of some Frame of the machine.
  struct Note {
    std::uint64_t frame;  ///< The serial of the Frame.
    std::size_t operand;
    NodeId node;
    /// The binding that the value was read from, if reading it took no step.
    std::optional<Anchor> binding;
  };

  Term term;
  const Listing* listing = nullptr;
  /// For each node, the listing's node that it copies. kNoNode for a note.
  std::vector<NodeId> sources;
  std::vector<Note> notes;            ///< The innermost frame's notes come first.
  std::vector<std::uint64_t> frames;  ///< The serials of the Frames that the term shows.
  NodeId place = 0;                   ///< The node that is evaluated next.
  std::uint64_t redex = 0;            ///< The serial of the redex's Frame.
  std::vector<NodeId> operands;  ///< For each operand of the redex, the node that shows its value.
};

/// Returns nothing if the machine is done, or if its code has no listing. Outside any procedure,
/// the source that is shown is the filmed expression, which is at `filmed`.
std::optional<SourceState> source_state_of(const Machine& machine, const Place& filmed,
                                           Listings& listings);

}  // namespace grasp

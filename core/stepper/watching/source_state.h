#pragma once

#include <optional>
#include <vector>

#include "eval/machine.h"
#include "stepper/watching/listings.h"
#include "trace/anchor.h"

namespace grasp {

/// A state as the environment model has it: the procedure that is running, as it was written, with
/// a note after each part that has given a value which is still to be used.
struct SourceState {
  /// The note of a value, which is an operand of some frame of the machine.
  struct Note {
    std::uint64_t frame;  ///< Its serial.
    std::size_t operand;
    NodeId node;
    std::optional<Anchor> binding;  ///< That gave it without a step.
  };

  Term term;
  const Listing* listing = nullptr;
  std::vector<NodeId> sources;        ///< For each node, that of the listing; kNoNode for a note.
  std::vector<Note> notes;            ///< The innermost frame's first.
  std::vector<std::uint64_t> frames;  ///< The serials of those that it shows.
  NodeId place = 0;                   ///< What is evaluated next.
  std::uint64_t redex = 0;            ///< Its serial,
  std::vector<NodeId> operands;       ///< and where the value of each operand stands.
};

/// Nothing if the machine is done, or its code has no listing. Outside any procedure, the passage
/// is `filmed`.
std::optional<SourceState> source_state_of(const Machine& machine, const Place& filmed,
                                           Listings& listings);

}  // namespace grasp

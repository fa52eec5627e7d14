#pragma once

#include <set>
#include <vector>

#include "layout/cost.h"
#include "trace/snapshot.h"

namespace grasp {

/// How much an environment diagram spells out. One Detail is used for all the states of a plan.
struct Detail {
  enum class Code : std::uint8_t { Body, Parameters, None };
  Code global_code;  ///< How much is shown of the code of a procedure of the global frame.
  Code local_code;   ///< How much is shown of the code of any other procedure.
  bool draws_data;   ///< Data is drawn as boxes and pointers, and not as text in its frame.
  /// A frame's title names its procedure, even if that makes the frame wider.
  bool names_calls;
  bool spans_children;  ///< A frame is wide enough for its children's arrows to go straight up.
  Cost cost;
};

/// From the most detail to the least. The bodies of procedures go before any frame is hidden, since
/// they cost less than kCostOfHidingAny. Parameters and the boxes of data are each worth about an
/// eighth of the frames.
constexpr Detail kDetails[] = {
    {Detail::Code::Body, Detail::Code::Body, true, true, true, 0},
    {Detail::Code::Body, Detail::Code::Parameters, true, true, true, 0.1},
    {Detail::Code::Parameters, Detail::Code::Parameters, true, true, true, 0.2},
    {Detail::Code::Parameters, Detail::Code::Parameters, true, true, false, 0.4},
    {Detail::Code::Parameters, Detail::Code::Parameters, true, false, false, 0.65},
    {Detail::Code::Parameters, Detail::Code::None, true, false, false, 1.6},
    {Detail::Code::Parameters, Detail::Code::Parameters, false, false, false, 1.8},
    {Detail::Code::Parameters, Detail::Code::None, false, false, false, 2.8}};

/// How many frames are drawn, and how many bindings and objects for each.
struct Allowance {
  std::size_t frames = SIZE_MAX;
  std::size_t rows = SIZE_MAX;
};

/// The part of a snapshot that is drawn. A FrameChoice points into the snapshot.
struct FrameChoice {
  struct Frame {
    const FrameRecord* record;
    std::vector<const Field*> bindings;
  };

  FrameChoice(const Snapshot& snapshot, const Detail& detail, Allowance allowance);

  bool is_drawn(std::uint64_t id) const { return ids.contains(id); }
  /// A line that says what is left out, or empty if nothing is.
  std::string note() const;
  Cost cost() const;

  std::vector<Frame> frames;  ///< The oldest first.
  std::vector<const HeapObject*> objects;
  std::set<std::uint64_t> ids;  ///< The ids of `objects`.
  std::size_t frames_left_out = 0;
  /// How many of the frames left out are kept alive by a procedure.
  std::size_t held_left_out = 0;
  std::size_t names_left_out = 0;
  std::size_t objects_left_out = 0;
  std::size_t dying_left_out = 0;
};

/// How many of the snapshot's first frames must be drawn to include the current frame.
std::size_t least_frames(const Snapshot& snapshot);

}  // namespace grasp

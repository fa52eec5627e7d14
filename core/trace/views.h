#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/source.h"
#include "trace/call_log.h"
#include "trace/snapshot.h"

namespace grasp {

/// Which diagrams a run is recorded for.
struct Views {
  bool calls = false;
  bool environments = false;
  bool heap = false;
  bool automatic = false;  ///< Add one diagram, chosen from what the run does.
  bool are_named = false;  ///< The user has named the views, even if only as "none".

  bool any() const { return calls || environments || heap || automatic; }
};

/// A view as a user names it.
struct ViewName {
  std::string_view name;
  bool Views::*flag;
};
constexpr std::array<ViewName, 5> kViewNames{{{"calls", &Views::calls},
                                              {"environments", &Views::environments},
                                              {"heap", &Views::heap},
                                              {"auto", &Views::automatic},
                                              {"none", nullptr}}};

/// Turns a view on. Returns false if there is none of that name.
bool add_view(std::string_view name, Views& views);

/// The names, for a message.
std::string view_choices();

/// What a pass through a whole run found out, as far as the run's views need.
struct RunReport {
  std::string definition_output;  ///< What the definitions before the expression printed.
  CallLog log;
  /// If dead frames were kept, the global frame and then every other frame. Each is as it last
  /// stood, with its values as `write` prints them.
  std::vector<FrameRecord> frames;
  std::size_t frames_left_out = 0;
  /// A run may end in reductions that make no step, such as making a record. `last_snapshot` is
  /// then the snapshot after those reductions, and `last_term` is the last term of a run as
  /// written.
  std::shared_ptr<const Snapshot> last_snapshot;
  std::optional<Term> last_term;
  /// The last term with its drawings, if the run ends in reductions that make no step and values
  /// are drawn.
  std::optional<Term> drawn_value;
  std::vector<std::pair<Place, std::string>> warnings;  ///< About what could not be drawn.
  /// Warnings about the Notes that matched no call in this run.
  std::vector<std::pair<Place, std::string>> unused_notes;
  std::vector<Term> definitions;  ///< The definitions that a lecture opens on.
  std::size_t opening_steps = 0;  ///< The number of pauses that show `definitions`.
  bool assigns_through_closure = false;
  bool mutates_data = false;
  /// The run's value shares a part with itself or with a global variable.
  bool ends_sharing = false;
};

/// The views with the automatic one chosen, if the run calls for any.
Views resolved(Views views, const RunReport& report);
/// The same for `--explain`, which has room for a call tree only if the tree branches and is small.
Views resolved_for_explanation(Views views, const RunReport& report);

}  // namespace grasp

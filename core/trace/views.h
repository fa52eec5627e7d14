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
  bool automatic = false;  ///< One more, to be chosen from what the run does.
  bool are_named = false;  ///< The user has said which, if only "none".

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

/// What was seen of a whole run, as far as its views have asked.
struct RunReport {
  std::string definition_output;  ///< What the definitions before the expression printed.
  CallLog log;
  /// If dead frames were kept: the global one and then all, each as it last stood and with its
  /// values as `write` prints them.
  std::vector<FrameRecord> frames;
  std::size_t frames_left_out = 0;
  /// If the run ends in reductions that are no step, as making a record can be: its last snapshot,
  /// and for a run as written its last term.
  std::shared_ptr<const Snapshot> last_snapshot;
  std::optional<Term> last_term;
  /// If the run ends in such reductions and values are drawn: its last term, with its drawings.
  std::optional<Term> drawn_value;
  std::vector<std::pair<Place, std::string>> warnings;  ///< Of what could not be drawn.
  std::vector<std::pair<Place, std::string>>
      unused_notes;               ///< Warnings of notes that had no call here.
  std::vector<Term> definitions;  ///< Those that a lecture opens on,
  std::size_t opening_steps = 0;  ///< for so many pauses.
  bool assigns_through_closure = false;
  bool mutates_data = false;
  bool ends_sharing = false;  ///< Its value shares a part with itself or with a global variable.
};

/// The views with the automatic one chosen, if the run calls for any.
Views resolved(Views views, const RunReport& report);

}  // namespace grasp

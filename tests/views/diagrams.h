#pragma once

#include "support/framing.h"
#include "support/hard_cases.h"
#include "views/registry.h"

namespace grasp {

inline RunOptions with_views(std::initializer_list<const char*> names, RunOptions options = {}) {
  for (const char* name : names) add_view(name, options.pictures.views);
  return options;
}

inline RunPtr run_of_case(const std::string& name, const RunOptions& options) {
  return record_runs({decode_source(name, text_of_case(name))}, options, fail_on_warning).back();
}

/// The diagram in characters, on one line.
inline std::string lines_at(const Run& run, std::size_t state) {
  std::string text;
  for (const DiagramKind& kind : diagram_kinds()) {
    if (!(run.views().*kind.flag)) continue;
    for (const std::string& line : kind.lines(run, state)) text += line + "\n";
  }
  return text;
}

/// A run's film at 1080p, and its first diagram.
struct Filmed {
  explicit Filmed(const RunPtr& run)
      : film(stepper_scenes({run}), {}, {}, typeface, {1920, 1080}) {}

  Diagram diagram(std::size_t state, Emphasis emphasis = Emphasis::LastStep) const {
    return workspaces_of(film).at(0)->diagram_pane().views().at(0)->diagram(state, emphasis);
  }
  std::string words(double position) { return words_of(film.at_position(position)); }

  Typeface typeface;
  Film film;
};

inline std::size_t first_step(const Run& run, const std::string& rule) {
  std::size_t index = 0;
  while (run.step(index)->rule != rule) ++index;
  return index;
}

}  // namespace grasp

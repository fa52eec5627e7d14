#pragma once

#include <algorithm>
#include <vector>

#include "eval/environment.h"

namespace grasp {

/// A `Drawing` or `Note` form, with its environment. The operands are evaluated when a film first
/// needs them.
struct Annotation {
  const Code* form;
  Environment* env;
};

/// The `Drawing` and `Note` forms that a program has declared, in order.
class Annotations {
 public:
  void add_drawing(const Annotation& drawing) { drawings_.push_back(drawing); }
  /// Does nothing if the same form has been added already.
  void add_note(const Annotation& note) {
    if (std::ranges::count(notes_, note.form, &Annotation::form) == 0) notes_.push_back(note);
  }
  const std::vector<Annotation>& drawings() const { return drawings_; }
  const std::vector<Annotation>& notes() const { return notes_; }

  void trace(Marker& marker) const {
    for (const std::vector<Annotation>* list : {&drawings_, &notes_}) {
      for (const auto& [form, env] : *list) {
        marker.mark(form);
        marker.mark(env);
      }
    }
  }

 private:
  std::vector<Annotation> drawings_;
  std::vector<Annotation> notes_;
};

}  // namespace grasp

#pragma once

#include <list>
#include <optional>

#include "lecture/call_pattern.h"
#include "lecture/note_text.h"
#include "trace/trace.h"

namespace grasp {

/// What a teacher says at one point.
struct NoteCaptions {
  std::vector<Caption> captions;
  bool replace = false;    ///< The last of them takes the place of the caption there.
  bool are_first = false;  ///< Some of it has not been said before, of another call.
};

/// A value as a caption quotes it.
Phrase phrase_of_value(Value value, Interpreter& interpreter);

/// A program's Notes, and how often each has met its call.
class NoteMatcher {
 public:
  /// Takes in the notes that the program has made since the last time. Throws SourceError.
  void update(Interpreter& interpreter);
  bool empty() const { return notes_.empty(); }

  /// Counts a call that has bound its parameters in `scope`. Unless `remarks` is null, adds what
  /// is said of it: what has been said before only if it `may_repeat`.
  void meet(std::string_view name, std::span<const Value> arguments, Environment& scope,
            NoteCaptions* notes, bool may_repeat);
  NoteCaptions at_start();
  NoteCaptions at_end(const std::optional<Phrase>& value);

  /// A warning for each note whose call has not come.
  std::vector<std::pair<Place, std::string>> unused() const;

 private:
  enum class When : std::uint8_t { Start, End, Call };
  struct Entry {
    Place place;
    std::string text;
    When when = When::Call;
    std::optional<CallPattern> pattern;
    PatternOptions options;
    std::size_t calls = 0;
    bool was_said = false;
  };

  void read(const Annotation& note);
  void say(Entry& note, const NoteBlanks& blanks, NoteCaptions& notes);

  Interpreter* interpreter_ = nullptr;
  std::list<Entry> notes_;
};

}  // namespace grasp

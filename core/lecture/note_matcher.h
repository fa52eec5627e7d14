#pragma once

#include <list>
#include <optional>

#include "lecture/call_pattern.h"
#include "lecture/note_text.h"
#include "trace/trace.h"

namespace grasp {

/// The captions that a program's Notes add at one point of a run.
struct NoteCaptions {
  std::vector<Caption> captions;
  bool replace = false;    ///< The notes replace the caption that would otherwise be shown here.
  bool are_first = false;  ///< At least one of the notes is shown here for the first time.
};

/// Holds a program's Notes, and counts the calls that match each Note.
class NoteMatcher {
 public:
  /// Reads the Notes that the program has made since the last update. Throws SourceError.
  void update(Interpreter& interpreter);
  bool empty() const { return notes_.empty(); }

  /// Counts a call that has bound its parameters in `scope`. Unless `notes` is null, adds the
  /// captions of each Note that is due. A Note that has been shown before is added only if
  /// `may_repeat`.
  void meet(std::string_view name, std::span<const Value> arguments, Environment& scope,
            NoteCaptions* notes, bool may_repeat);
  /// The same for the Notes on a clause, when the conditional that has just fired takes a clause.
  void meet_clause(const Machine& machine, NoteCaptions* notes, bool may_repeat);
  NoteCaptions at_start();
  NoteCaptions at_end(const std::optional<Phrase>& value);

  /// A warning for each Note whose call has not been made.
  std::vector<std::pair<Place, std::string>> unused() const;

 private:
  enum class When : std::uint8_t { Start, End, Call, Clause };
  struct Entry {
    Place place;
    std::string text;
    When when = When::Call;
    std::optional<CallPattern> pattern;
    std::string procedure;  ///< For a clause: the procedure whose text holds the clause.
    std::string label;      ///< For a clause: its test, pattern or variant.
    PatternOptions options;
    std::size_t calls = 0;
    bool was_said = false;
  };

  void read(const Annotation& note);
  void count(Entry& note, Environment& scope, NoteCaptions* notes, bool may_repeat);
  void say(Entry& note, const NoteBlanks& blanks, NoteCaptions& notes);

  Interpreter* interpreter_ = nullptr;
  std::list<Entry> notes_;
};

}  // namespace grasp

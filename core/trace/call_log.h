#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "trace/snapshot.h"

namespace grasp {

constexpr int kNoCall = -1;

/// The status of a call from some state on. A state is given by its printed number.
struct CallStatus {
  enum class Outcome : std::uint8_t { Waiting, Returned, Abandoned };
  std::size_t state = 0;
  Outcome outcome = Outcome::Waiting;
  std::string written;  ///< The call's value as `write` prints it, if the call has had a value.
  Content value;        ///< The value as a picture shows it. An unspecified value has no text.
  bool is_own = false;  ///< The call produced the value itself, and not through a tail call.
};

/// One call of a program's own procedure.
struct CallRecord {
  std::string written;
  std::string name;
  std::vector<Content> arguments;
  int parent = kNoCall;
  bool is_tail = false;      ///< The call takes its parent's place.
  bool is_callback = false;  ///< The library makes the call, to a procedure with no name.
  int repeats = kNoCall;     ///< The first call of the same procedure with equal arguments.
  /// The call's statuses from its entry on. A continuation can bring back a call that has ended.
  std::vector<CallStatus> statuses;

  std::size_t entered() const { return statuses.front().state; }
  /// The call must have been entered by `state`.
  const CallStatus& status_at(std::size_t state) const;
};

/// The calls of a whole run.
struct CallLog {
  /// The call that runs from a state on.
  struct Turn {
    std::size_t state;
    int call;
  };

  std::vector<CallRecord> calls;  ///< In order of entry.
  std::vector<Turn> turns;
  std::size_t left_out = 0;  ///< The number of calls made after the log was full.

  int running_at(std::size_t state) const;
  /// How many calls have been entered by a state.
  std::size_t count_at(std::size_t state) const;
  /// The next state in which a call is entered or the running call changes, or SIZE_MAX.
  std::size_t next_change(std::size_t state) const;
  /// Whether any call leads to two more of the same procedure, neither inside the other.
  bool branches() const;
};

/// A log without the callbacks, such as the tests of a `filter`, which would bury a tree's shape.
struct PrunedLog {
  explicit PrunedLog(const CallLog& whole);

  CallLog log;
  std::vector<int> indexes;  ///< For each call of the whole log, its index here or kNoCall.
};

}  // namespace grasp

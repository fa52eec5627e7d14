#include "stepper/replayer.h"

#include <algorithm>
#include <cassert>

namespace grasp {
namespace {

/// Planning a film makes several passes over each long run before going on to the next run, and
/// each pass needs a session of its own to go on from.
constexpr std::size_t kMostIdleSessions = 12;
/// All sessions share the heap, so idle ones are dropped once the heap exceeds --max-memory divided
/// by this number.
constexpr std::size_t kIdleShareOfMemory = 8;

/// Takes a machine to the step at which it first stopped.
void run_to_step(Machine& machine, std::uint64_t count) {
  machine.stop_after(count);
  try {
    while (!machine.done() && machine.steps() < count) machine.step();
  } catch (const SchemeError&) {
    // The first run has reported the error. The check below says whether this is the same one.
  } catch (const LimitError&) {
    // The first run has reported this limit too.
  }
  if (machine.steps() != count) throw SourceError({}, kChangedFile);
}

}  // namespace

/// A session on its way through the file.
struct Replayer::Cursor {
  Cursor(const Program& program, ReplayMode wanted)
      : session(program, ignore_warning), mode(wanted) {}

  Session session;
  ReplayMode mode;
  std::size_t started = 0;                ///< Expressions that the session has handed out.
  std::unique_ptr<MachineSource> source;  ///< Shows the latest expression, until it has ended.
};

Replayer::Replayer(Program program, TraceSettings settings,
                   std::shared_ptr<const StepCounts> counts, Show show)
    : program_(std::move(program)),
      settings_(std::move(settings)),
      counts_(std::move(counts)),
      show_(std::move(show)) {
  // The first run has kept to the total, and an idle session would be charged for others' work.
  program_.settings.total_fuel = UINT64_MAX;
}

Replayer::~Replayer() = default;

Run::Replay Replayer::replay_of(std::size_t index) {
  return [self = shared_from_this(), index](ReplayMode mode) { return self->replay(index, mode); };
}

std::shared_ptr<StepSource> Replayer::replay(std::size_t index, ReplayMode mode) {
  std::unique_ptr<Cursor> cursor = cursor_before(index, mode);
  finish_source(*cursor);
  while (cursor->started < index) pass_expression(*cursor);
  assert(cursor->started == index);
  cursor->source = show_(index, next_start_state(*cursor), mode);
  StepSource* source = cursor->source.get();
  const std::shared_ptr<Cursor> lent(cursor.release(), [self = shared_from_this()](Cursor* used) {
    self->keep(std::unique_ptr<Cursor>(used));
  });
  return {lent, source};
}

/// The idle session that is nearest to an expression and not past it, or else a new one.
std::unique_ptr<Replayer::Cursor> Replayer::cursor_before(std::size_t index, ReplayMode mode) {
  const auto progress = [&](const std::unique_ptr<Cursor>& cursor) {
    return cursor->mode == mode && cursor->started <= index ? cursor->started : 0;
  };
  const auto nearest = std::ranges::max_element(idle_, {}, progress);
  if (nearest == idle_.end() || progress(*nearest) == 0)
    return std::make_unique<Cursor>(program_, mode);
  std::unique_ptr<Cursor> cursor = std::move(*nearest);
  idle_.erase(nearest);
  return cursor;
}

StartState Replayer::next_start_state(Cursor& cursor) const {
  const Code* form = cursor.session.next_expression();
  if (form == nullptr) throw SourceError({}, kChangedFile);
  ++cursor.started;
  Interpreter& interpreter = cursor.session.interpreter();
  interpreter.runtime().console = cursor.session.take_definition_output();
  return {nullptr, &interpreter, form, interpreter.top_level()};
}

void Replayer::pass_expression(Cursor& cursor) const {
  const std::size_t index = cursor.started;
  const StartState start_state = next_start_state(cursor);
  if (cursor.mode != ReplayMode::ValueOnly) cursor.source = show_(index, start_state, cursor.mode);
  if (cursor.source) return finish_source(cursor);
  apply_trace_settings(settings_, *start_state.interpreter);
  Machine machine(*start_state.interpreter, start_state.interpreter->prepare(*start_state.code),
                  start_state.env);
  run_to_step(machine, counts_->at(index));
}

void Replayer::finish_source(Cursor& cursor) const {
  if (!cursor.source) return;
  assert(cursor.started > 0);
  const std::uint64_t count = counts_->at(cursor.started - 1);
  cursor.source->machine().stop_after(count);
  while (cursor.source->next()) continue;
  run_to_step(cursor.source->machine(), count);
  cursor.source.reset();
}

void Replayer::keep(std::unique_ptr<Cursor> cursor) {
  if (heap().bytes() > program_.settings.limits.max_memory / kIdleShareOfMemory)
    return idle_.clear();
  // A replay may meet a limit at a later step than the first run did, and is then of no further
  // use.
  const bool can_go_on = cursor->started < counts_->size() &&
                         cursor->source->machine().steps() <= (*counts_)[cursor->started - 1];
  if (!can_go_on) return;
  if (idle_.size() == kMostIdleSessions) idle_.erase(idle_.begin());
  idle_.push_back(std::move(cursor));
}

}  // namespace grasp

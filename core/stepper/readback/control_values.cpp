// Reads back promises, streams and continuations, which are shown as closed boxes.
#include "eval/rules/control.h"
#include "stepper/readback/readback.h"

namespace grasp {

/// The content of a promise: its delayed code, or its value once it is forced.
void Readback::promised(Promise& promise, Slot slot) {
  if (promise.value == nullptr) slot.role = Role::Promise;
  out_.then([this, &promise, slot]() mutable {
    if (revisits(&promise, slot) || (display_.is_informal && promise.value == nullptr))
      return out_.atom(Kind::Symbol, "…", slot, Role::Data);
    promise.value != nullptr ? value(promise.value, slot) : code(promise.code, promise.env, slot);
  });
}

void Readback::promise(Promise& promise, const Slot& slot) {
  const bool open = promise.value != nullptr;
  out_.open(Kind::List, "(", slot);
  library_name(open             ? "make-promise"
               : promise.chains ? "delay-force"
                                : "delay",
               slot.inside(), open ? Role::Plain : Role::Keyword);
  promised(promise, slot.inside());
  out_.close();
}

/// The elements that a stream has so far, as in `(stream 2 3 5 …)`.
void Readback::informal_stream(const Pair& pair, const Slot& slot) {
  constexpr int kMostElements = 8;
  out_.open(Kind::List, "(", slot.of_value());
  out_.atom(Kind::Symbol, "stream", slot.inside(), Role::Promise);
  const Object* rest = &pair;
  for (int count = 0; count < kMostElements && as<Pair>(rest) != nullptr; ++count) {
    const auto* next = as<Pair>(rest);
    out_.then([this, next, slot] { value(next->car, slot.inside()); });
    auto* promise = as<Promise>(next->cdr);
    rest = promise != nullptr ? promise->holder().value : next->cdr;
  }
  if (rest == nullptr || !is_null(rest)) out_.atom(Kind::Symbol, "…", slot.inside(), Role::Data);
  out_.close();
}

void Readback::stream(const Pair& pair, const Slot& slot) {
  if (display_.is_informal) return informal_stream(pair, slot);
  const auto* written = as<Code>(pair.written);
  const auto place = [&](std::size_t index) {
    return slot.inside(written != nullptr && written->size() == 3 ? written->items[index].spacing
                                                                  : Spacing{});
  };
  Slot first = place(1);
  first.provenance.holder = pair.id;
  out_.open(Kind::List, "(", slot);
  const bool is_rackets =
      written != nullptr && written->size() == 3 && (*written)[0].is_named("stream-cons");
  library_name(is_rackets ? "stream-cons" : "cons-stream", place(0), Role::Keyword);
  out_.then([this, &pair, first] { value(pair.car, first); });
  promised(as<Promise>(pair.cdr)->holder(), place(2));
  out_.close();
}

void Readback::continuation(const Continuation& continuation, Slot slot) {
  out_.open(Kind::List, "(", slot, Role::Continuation);
  out_.atom(Kind::Symbol, "continuation", slot.inside(), Role::Continuation);
  // A continuation may hold earlier ones, so spelling out nested continuations would double the
  // term each time.
  if (slot.in_continuation) {
    out_.atom(Kind::Symbol, "…", slot.inside(), Role::Data);
  } else {
    slot.in_continuation = true;
    out_.then([this, &continuation, slot] { frame(continuation.stack, 0, slot.inside()); });
  }
  out_.close();
}

}  // namespace grasp

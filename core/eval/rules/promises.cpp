// Promises, and the streams made of them.
#include <tuple>

#include "eval/rules/control.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

template <bool Chains>
Value delay(const Code& code, Environment* env) {
  auto* promise = make<Promise>(&code[1], env);
  promise->chains = Chains;
  return promise;
}

Result cons_stream(const Redex& redex) {
  Value pair = cons(redex.values[0], make<Promise>(&redex.code[2], redex.env));
  pair->written = &redex.code;
  return yield(pair);
}

Result open(Promise& promise, const Redex& redex);

Result keep_value(const Redex& redex) {
  Promise& promise = as<Promise>(redex.env->owner)->holder();
  redex.set_caption("The promise remembers {result}");
  // The promise's own code may have forced the promise again. The first value to arrive is kept.
  if (promise.value != nullptr) return yield(promise.value);
  mutate(&promise);
  if (!promise.chains) {
    promise.code = nullptr;
    promise.env = nullptr;
    return yield(promise.value = redex.values[0]);
  }
  if (redex.values[0]->type != Type::Promise)
    throw SchemeError("delay-force expects a promise, but got " + brief(redex.values[0]));
  Promise& next = as<Promise>(redex.values[0])->holder();
  std::tie(promise.code, promise.env, promise.value, promise.chains) =
      std::tuple(next.code, next.env, next.value, next.chains);
  heap().will_change(&next);
  if (&next != &promise) next.merged = &promise;
  return open(promise, redex);
}

/// `(force expression)`: a promise that is being forced. The environment's `owner` is the promise.
constexpr Form kOpened{.keyword = "force",
                       .rule = "force",
                       .group = "streams",
                       .fits = has_items<2>,
                       .open = takes<1>,
                       .operand = items_from<1>,
                       .contract = keep_value};

Result open(Promise& promise, const Redex& redex) {
  redex.set_caption(promise.value != nullptr ? "The promise is open already: it remembers {result}"
                                             : "Open the promise");
  if (promise.value != nullptr) return yield(promise.value);
  auto* env = make<Environment>(promise.env);
  env->owner = &promise;
  return become(combination(redex, {keyword_code(kOpened, &redex.code[0]), promise.code}), env);
}

Result force(const Redex& redex) {
  if (auto* promise = as<Promise>(redex.values[1])) return open(promise->holder(), redex);
  redex.set_caption("{1} is no promise, so it is its own value");
  return yield(redex.values[1]);
}

bool is_stream_pair(Value value) {
  return value->type == Type::Pair && as<Pair>(value)->cdr->type == Type::Promise;
}

Pair& stream_of(const Redex& redex) {
  if (!is_stream_pair(redex.values[1])) call_of(redex).reject(0, "a stream that is not empty");
  return *as<Pair>(redex.values[1]);
}

Result stream_cdr(const Redex& redex) {
  return open(as<Promise>(stream_of(redex).cdr)->holder(), redex);
}

Result stream_car(const Redex& redex) {
  redex.report.holder = &stream_of(redex);
  redex.set_caption("The stream starts with {result}");
  return yield(redex.report.holder->car);
}

Result answer(bool truth, const Redex& redex) {
  redex.set_caption("{redex} is {result}");
  redex.report.computed = true;
  return yield(boolean(truth));
}

Result make_promise(const Redex& redex) {
  redex.set_caption("Wrap {1} in a promise that is open already");
  if (redex.values[1]->type == Type::Promise) return yield(redex.values[1]);
  auto* promise = make<Promise>(nullptr, nullptr);
  promise->value = redex.values[1];
  return yield(promise);
}

constexpr Form kPromiseForms[] = {
    {.keyword = "delay",
     .usage = "(delay expression)",
     .fits = has_items<2, 2>,
     .value = delay<false>},
    {.keyword = "delay-force",
     .usage = "(delay-force expression)",
     .fits = has_items<2, 2>,
     .value = delay<true>},
    {.keyword = "cons-stream",
     .usage = "(cons-stream first rest)",
     .fits = has_items<3, 3>,
     .open = takes<1>,
     .operand = items_from<1>,
     .contract = cons_stream},
};

constexpr RewriterSpec kPromiseRewriters[] = {
    {"force", {1, 1}, "force", "streams", force},
    {"stream-cdr", {1, 1}, "force", "streams", stream_cdr},
    {"stream-rest", {1, 1}, "force", "streams", stream_cdr},
    {"stream-car", {1, 1}, kPrimitiveRule, "streams", stream_car},
    {"stream-first", {1, 1}, kPrimitiveRule, "streams", stream_car},
    {"make-promise", {1, 1}, kPrimitiveRule, "streams", make_promise},
    {"stream-pair?",
     {1, 1},
     "primitive",
     "streams",
     [](const Redex& redex) { return answer(is_stream_pair(redex.values[1]), redex); }},
    {"promise?",
     {1, 1},
     "primitive",
     "streams",
     [](const Redex& redex) { return answer(redex.values[1]->type == Type::Promise, redex); }},
};

}  // namespace

std::span<const Form> promise_forms() { return kPromiseForms; }
std::span<const RewriterSpec> promise_rewriters() { return kPromiseRewriters; }

}  // namespace grasp

// Every clock starts at zero and counts a step as a microsecond, so that each run is the same.

#include "runtime/numbers/numbers.h"
#include "runtime/primitives/families.h"

namespace grasp {
namespace {

constexpr std::uint64_t kMicrosecond = 1;
constexpr std::uint64_t kMillisecond = 1000 * kMicrosecond;
constexpr std::uint64_t kSecond = 1000 * kMillisecond;

template <std::uint64_t Unit>
Value exact_clock(Call& call) {
  return fixnum(static_cast<std::int64_t>(call.runtime.steps / Unit));
}

template <std::uint64_t Unit>
Value inexact_clock(Call& call) {
  return real(static_cast<double>(call.runtime.steps) / Unit);
}

constexpr PrimitiveSpec kTimeFamily[] = {
    {"runtime", {0, 0}, exact_clock<kMicrosecond>},
    {"real-time", {0, 0}, inexact_clock<kMillisecond>},
    {"current-time", {0, 0}, exact_clock<kSecond>},
    {"current-milliseconds", {0, 0}, exact_clock<kMillisecond>},
    {"current-inexact-milliseconds", {0, 0}, inexact_clock<kMillisecond>},
    {"get-internal-real-time", {0, 0}, exact_clock<kMicrosecond>},
    {"current-second", {0, 0}, inexact_clock<kSecond>},
    {"current-jiffy", {0, 0}, exact_clock<kMicrosecond>},
    {"jiffies-per-second", {0, 0}, [](Call& /*call*/) { return fixnum(kSecond); }},
};

}  // namespace

std::span<const PrimitiveSpec> time_primitives() { return kTimeFamily; }

}  // namespace grasp

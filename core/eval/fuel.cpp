#include "eval/fuel.h"

#include <fmt/format.h>

#include <algorithm>

namespace grasp {
namespace {

constexpr std::uint64_t kFormsInTotalFuel = 10;

}  // namespace

// A small --fuel does not lower the total, since it says nothing of how many forms there are.
TotalFuel::TotalFuel(const Settings& settings)
    : per_form_(settings.fuel),
      total_(settings.total_fuel.value_or(
          kFormsInTotalFuel *
          std::clamp(per_form_, Settings{}.fuel, UINT64_MAX / kFormsInTotalFuel))) {}

void TotalFuel::check(const Place& form) const {
  if (used_ <= total_) return;
  throw OutOfTotalFuel(
      {form, fmt::format(
                 "the program stops here, after {} steps' work in all; raise --total-fuel to go on",
                 total_)});
}

// The steps of a loaded file also count as work for the form that loaded it. Setting `used_`, and
// not adding to it, keeps them from being counted twice.
Fuel::~Fuel() {
  heap().charge(spent_);
  total_fuel_.used_ = used_before_ + (heap().work() - work_);
}

void Fuel::run_out() const {
  throw FuelError(
      fmt::format("no value after {} steps' work; raise --fuel if it does end", steps_));
}

}  // namespace grasp

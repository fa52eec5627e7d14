#include "motion/player.h"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <charconv>
#include <cmath>

#include "style/easing.h"
#include "syntax/decoding/decode.h"

namespace grasp {
namespace {

// Times, as multiples of the usual time of a step: a button's press, its release, and the longest
// that rewinding or fast-forwarding takes.
constexpr double kPress = 0.2;
constexpr double kRelease = 0.25;
constexpr double kWinding = 1.25;

constexpr double kToTheEnd = 1e12;
constexpr std::pair<std::string_view, PlayerAction> kMoves[] = {
    {"rewind", {Control::Rewind, 0}},     {"back", {Control::Back, 1}},
    {"play", {Control::Play, kToTheEnd}}, {"pause", {Control::Pause, 1}},
    {"next", {Control::Next, 1}},         {"fast-forward", {Control::FastForward, 0}},
};

PlayerAction parse_action(std::string_view word, const Place& place) {
  const std::size_t colon = std::min(word.find(':'), word.size());
  const std::string_view name = word.substr(0, colon);
  const auto* known =
      std::ranges::find(kMoves, name, &std::pair<std::string_view, PlayerAction>::first);
  if (known == std::end(kMoves)) {
    throw SourceError(
        place,
        fmt::format("'{}' is no move: use rewind, back, play, pause, next or fast-forward", name));
  }
  PlayerAction move = known->second;
  if (colon == word.size()) return move;
  if (move.amount == 0) throw SourceError(place, fmt::format("{} takes no number", name));
  const char* const last = word.data() + word.size();
  const auto [end, error] = std::from_chars(word.data() + colon + 1, last, move.amount);
  const bool pauses = move.control == Control::Pause;
  const bool valid =
      move.amount >= 0 && move.amount <= 1e6 && (pauses || move.amount == std::floor(move.amount));
  if (error == std::errc{} && end == last && valid) return move;
  throw SourceError(place, fmt::format("{} takes a number of {}, as in {}:2", name,
                                       pauses ? "seconds" : "steps", name));
}

}  // namespace

Script parse_script(const std::string& text) {
  constexpr std::string_view kBlank = " \t\n,";
  const SourcePtr source = decode_source("--script", text);
  const std::string_view all = source->text;
  Script script;
  for (std::size_t start = all.find_first_not_of(kBlank); start != std::string_view::npos;) {
    const std::size_t end = std::min(all.find_first_of(kBlank, start), all.size());
    script.push_back(
        parse_action(all.substr(start, end - start), {source, static_cast<std::uint32_t>(start)}));
    start = all.find_first_not_of(kBlank, end);
  }
  if (script.empty()) throw SourceError({source, 0}, "the script has no moves");
  return script;
}

Player::Player(const Timeline& timeline, const Script& script) : timeline_(timeline) {
  if (script.empty()) {
    add(timeline.duration(), timeline.duration(), Control::Play, true);
    return;
  }
  add(timeline.pace().hold, 0);
  for (const PlayerAction& move : script) perform(move);
  add(timeline.pace().final_hold, intervals_.back().to);
}

void Player::add(double length, double to, Control control, bool held) {
  intervals_.push_back(
      {end_, length, intervals_.empty() ? 0 : intervals_.back().to, to, control, held});
  end_ += length;
}

void Player::perform(const PlayerAction& move) {
  const double here = intervals_.back().to;
  if (move.control == Control::Pause) return add(move.amount, here, Control::Pause);
  const double step_time = timeline_.pace().step();
  const std::size_t last = timeline_.steps();
  const auto amount = static_cast<std::size_t>(move.amount);
  const bool steps = move.control == Control::Next || move.control == Control::Back;
  // Further presses at either end of the run change nothing, so only one of them is shown.
  const std::size_t room = move.control == Control::Back ? state_ : last - state_;
  for (std::size_t press = 0; press < (steps ? std::min(amount, room + 1) : 1); ++press) {
    const double from = intervals_.back().to;
    if (move.control == Control::Rewind) state_ = 0;
    if (move.control == Control::Back) state_ -= std::min<std::size_t>(state_, 1);
    if (move.control == Control::Next) state_ = std::min(state_ + 1, last);
    if (move.control == Control::Play) state_ += std::min(amount, room);
    if (move.control == Control::FastForward) state_ = last;
    const double to = timeline_.settled(state_);
    const double length = std::abs(to - from);
    const bool winds = move.control == Control::Rewind || move.control == Control::FastForward;
    add(kPress * step_time, from, move.control, true);
    add(winds ? std::min(length / 2, kWinding * step_time) : length, to, move.control, !steps);
  }
}

Moment Player::at(double seconds) const {
  assert(seconds >= 0);
  seconds /= stretch_;
  const Interval& now = *(std::ranges::upper_bound(intervals_, seconds, {}, &Interval::start) - 1);
  const double elapsed = std::min(seconds - now.start, now.length);
  const double rate = now.length > 0 ? (now.to - now.from) / now.length : 0;
  Moment moment = timeline_.at(elapsed >= now.length ? now.to : now.from + elapsed * rate);
  const bool ended = intervals_.size() == 1 && moment.state == timeline_.steps();
  moment.control = now.control;
  moment.pressed = now.held ? (ended ? 1 - moment.shift : 1)
                            : 1 - ramp(elapsed, 0, kRelease * timeline_.pace().step() + 1e-9);
  return moment;
}

}  // namespace grasp

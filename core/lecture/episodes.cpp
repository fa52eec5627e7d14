#include "lecture/episodes.h"

#include <algorithm>
#include <functional>
#include <span>
#include <utility>

namespace grasp {
namespace {

using Act = Stint::Act;
using Story = Episode::Story;

constexpr std::size_t kUnknownEnd = SIZE_MAX;
constexpr std::size_t kMostQuickMoves = 7;
constexpr std::size_t kLeastQuickMoves = 3;

/// The stints from `first` up to `end`, as one move.
struct Leg {
  std::size_t first;
  std::size_t end;
  bool is_whole_call = false;
};
using Legs = std::span<const Leg>;

/// Cuts one run into episodes, from left to right.
///
/// A gap may begin deep in one call and end deep in another. So it has up to three parts: the way
/// *up*, on which calls that were waiting return; the way *across*, past whole calls; and the way
/// *down*, into calls that go on after it.
class Cutter {
 public:
  Cutter(const std::vector<Stint>& stints, const std::vector<std::size_t>& ends,
         const std::vector<Grade>& grades, std::size_t patience)
      : stints_(stints), ends_(ends), grades_(grades), patience_(patience) {}

  std::vector<Episode> run() {
    for (std::size_t first = 0, end = 1; first < stints_.size(); first = end++) {
      const Grade grade = grades_[first];
      while (grade != Grade::Full && end < stints_.size() && grades_[end] == grade) ++end;
      if (grade == Grade::Gap) {
        add_gap(first, end);
      } else {
        add_briskly(first, end);
      }
    }
    return std::move(episodes_);
  }

 private:
  std::span<const Stint> stints_of(const Leg& leg) const {
    return std::span(stints_).subspan(leg.first, leg.end - leg.first);
  }

  bool enters(const Leg& leg) const {
    return !leg.is_whole_call && stints_[leg.first].starts_round();
  }

  void add_briskly(std::size_t first, std::size_t end) {
    while (first < end) {
      const Stint& head = stints_[first];
      std::size_t next = first + 1;
      while (next < end && !stints_[next].starts_round() && !ends_move(stints_[next - 1])) ++next;
      add_move({first, next, head.form == Stint::Form::WholeCall});
      first = next;
    }
  }

  static bool ends_move(const Stint& stint) {
    return stint.starts_round() || stint.returns() || stint.act == Act::Choice ||
           stint.act == Act::Effect;
  }

  /// Whole calls, and between them what runs from one entry or return to the next.
  std::vector<Leg> legs_of(std::size_t first, std::size_t end) const {
    std::vector<Leg> legs;
    for (; first < end; first = legs.back().end) {
      Leg& leg = legs.emplace_back(Leg{first, ends_[first], true});
      if (leg.end > end) leg = {first, first + 1};
      const auto goes_on = [&](const Stint& next) {
        if (next.act == Act::Filler && next.form == Stint::Form::Step && !next.returns())
          return true;
        return !leg.is_whole_call && !stints_[leg.end - 1].returns() && !next.starts_round() &&
               next.form != Stint::Form::Blur;
      };
      while (leg.end < end && goes_on(stints_[leg.end])) ++leg.end;
    }
    return legs;
  }

  void add_gap(std::size_t first, std::size_t end) {
    const std::vector<Leg> all = legs_of(first, end);
    const Legs legs = all;
    if (patience_ == 0 && legs.size() > 1) return add_rest(legs);
    // The way up ends with the leg that reaches the lowest level.
    std::vector<std::size_t> rises{0};
    const std::size_t start = level_before(legs[0]);
    std::size_t level = start;
    for (std::size_t i = 0; i < legs.size(); ++i) {
      const std::size_t lowest = lowest_of(legs[i]);
      if (lowest < level) rises.push_back(i + 1);
      level = std::min(level, lowest);
    }
    const std::size_t top = rises.back();
    rises.pop_back();
    const auto down = static_cast<std::size_t>(
        std::find_if(legs.begin() + std::ssize(legs.first(top)), legs.end(),
                     [&](const Leg& leg) { return enters(leg); }) -
        legs.begin());
    add_way_up(legs.first(top), rises, start - level);
    add_way_across(legs.subspan(top, down - top));
    add_way_down(legs.subspan(down));
  }

  std::size_t level_before(const Leg& leg) const {
    const Stint& head = stints_[leg.first];
    return head.act == Act::Call && leg.first > 0
               ? std::min(head.inside, level_after(stints_[leg.first - 1]))
               : head.inside;
  }
  static std::size_t level_after(const Stint& stint) {
    return stint.form == Stint::Form::Blur ? SIZE_MAX : stint.lowest;
  }

  std::size_t lowest_of(const Leg& leg) const {
    return std::ranges::min(stints_of(leg), {}, &Stint::lowest).lowest;
  }

  void add_way_up(Legs legs, const std::vector<std::size_t>& starts, std::size_t returns) {
    const bool is_plain = std::ranges::none_of(legs, &Leg::is_whole_call) && legs.size() > 2;
    if (starts.size() < 2 || (!is_plain && is_short(legs))) return add_way_across(legs);
    add_fast_forward(legs, Story::Returns, starts);
    episodes_.back().is_sampled = episodes_.back().strides.size() < returns;
  }

  void add_way_across(Legs legs) {
    if (is_short(legs)) return add_moves(legs);
    const std::vector<std::size_t> starts = starts_where(legs, &Leg::is_whole_call);
    if (starts.size() < 2) return add_rest(legs);
    add_moves(legs.first(starts[0]));
    add_calls(legs.subspan(starts[0]), &Leg::is_whole_call);
  }

  void add_way_down(Legs legs) {
    if (legs.empty()) return;
    const auto is_entry = [&](const Leg& leg) { return enters(leg); };
    const std::vector<std::size_t> starts = starts_where(legs, is_entry);
    if (starts.size() > 1 && (is_alike(legs, starts) || !is_short(legs)))
      return add_calls(legs, is_entry);
    is_short(legs) ? add_moves(legs) : add_rest(legs);
  }

  bool is_short(Legs legs) const {
    const auto is_move = [&](const Leg& leg) { return !is_glue(leg); };
    return std::cmp_less_equal(std::ranges::count_if(legs, is_move),
                               std::max<std::size_t>(patience_, 1)) &&
           std::ranges::none_of(
               legs, [&](const Leg& leg) { return stints_[leg.first].form == Stint::Form::Blur; });
  }

  template <typename Test>
  static std::vector<std::size_t> starts_where(Legs legs, Test test) {
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < legs.size(); ++i) {
      if (std::invoke(test, legs[i])) starts.push_back(i);
    }
    return starts;
  }

  /// Whether each round takes the path of the first. The last may have been cut short.
  bool is_alike(Legs legs, const std::vector<std::size_t>& starts) const {
    std::vector<std::uint64_t> paths;
    for (std::size_t i = 0; i < legs.size(); ++i) {
      const bool starts_round = paths.size() < starts.size() && starts[paths.size()] == i;
      if (starts_round) paths.push_back(0);
      for (const Stint& stint : stints_of(legs[i]).first(
               legs[i].is_whole_call ? (starts_round ? 1 : 0) : legs[i].end - legs[i].first))
        paths.back() |= stint.path;
    }
    return std::all_of(paths.begin(), paths.end() - 1,
                       [&](std::uint64_t path) { return path == paths[0]; }) &&
           (paths.back() & ~paths[0]) == 0;
  }

  template <typename Test>
  void add_calls(Legs legs, Test starts_call) {
    const std::vector<std::size_t> starts = starts_where(legs, starts_call);
    const bool of_rounds = stints_[legs[0].first].act == Act::Round;
    add_fast_forward(legs, of_rounds ? Story::Rounds : Story::Calls, starts);
    Episode& episode = episodes_.back();
    episode.is_alike = is_alike(legs, starts);
    episode.is_sampled |= has_blur({legs.front().first, legs.back().end});
  }

  bool has_blur(const Leg& leg) const {
    return std::ranges::count(stints_of(leg), Stint::Form::Blur, &Stint::form) > 0;
  }

  /// Legs that have no pattern to speak of.
  void add_rest(Legs legs) {
    const Leg all{legs.front().first, legs.back().end};
    if (patience_ > 0 && !has_blur(all)) return add_move(all);
    add_fast_forward(legs, Story::Mixed, starts_where(legs, [](const Leg&) { return true; }));
  }

  /// Its moves begin at `starts`, or at an even sample of them that has the first and the last.
  void add_fast_forward(Legs legs, Story story, const std::vector<std::size_t>& starts) {
    const std::size_t moves =
        std::min(starts.size(), patience_ == 0 ? kLeastQuickMoves : kMostQuickMoves);
    const auto start_of = [&](std::size_t move) {
      return move == moves
                 ? legs.back().end
                 : legs[starts[move * (starts.size() - 1) / std::max<std::size_t>(moves - 1, 1)]]
                       .first;
    };
    Episode episode{.story = story,
                    .tempo = Tempo::Quick,
                    .parts = starts.size(),
                    .is_sampled = moves < starts.size()};
    for (std::size_t move = 0; move < moves; ++move) {
      const Leg leg{start_of(move), start_of(move + 1)};
      episode.strides.push_back(stride_of(leg, story == Story::Returns ? leg.end - 1 : leg.first));
    }
    add(std::move(episode), false);
  }

  Stride stride_of(const Leg& leg, std::size_t main) const {
    const Stride& last = stints_[leg.end - 1].stride;
    return {stints_[leg.first].stride.start, stints_[main].stride.main, last.end, last.number};
  }

  void add_moves(Legs legs) {
    for (const Leg& leg : legs) add_move(leg);
  }

  /// Whether a leg only works out the operands of a call or an effect that follows it, in ways that
  /// have been seen. It then becomes a part of that move.
  bool is_glue(const Leg& leg) const {
    if (leg.end == stints_.size() || grades_[leg.first] == Grade::Full) return false;
    const Stint& next = stints_[leg.end];
    return (next.act == Act::Call || next.act == Act::Effect) && !next.has_remarks &&
           std::ranges::all_of(stints_of(leg), [&](const Stint& stint) {
             return stint.act == Act::Other && stint.form == Stint::Form::Step &&
                    stint.depth > next.depth && !stint.returns();
           });
  }

  void add(Episode episode, bool is_glue) {
    if (std::exchange(has_glue_, is_glue)) {
      episode.strides[0].start = episodes_.back().strides[0].start;
      episodes_.pop_back();
    }
    episodes_.push_back(std::move(episode));
  }

  void add_move(Leg leg) {
    // Moving on in a sequence is told once, and after that is the end of the move before.
    for (; leg.first < leg.end && is_idle(leg.first) && !episodes_.empty(); ++leg.first) {
      episodes_.back().strides.back().end = stints_[leg.first].stride.end;
      episodes_.back().strides.back().number = stints_[leg.first].stride.number;
    }
    if (leg.first == leg.end) return;
    add(move_of(leg), is_glue(leg));
  }

  bool is_idle(std::size_t index) const {
    const Stint& stint = stints_[index];
    return stint.act == Act::Filler && stint.form == Stint::Form::Step &&
           grades_[index] != Grade::Full;
  }

  Episode move_of(const Leg& leg) const {
    const Stint& head = stints_[leg.first];
    const auto told = [&](Story story, std::size_t main, std::size_t drops = 0) {
      return Episode{story, Tempo::Again, {stride_of(leg, main)}, drops, head.inside};
    };
    const std::span<const Stint> stints = stints_of(leg);

    if (head.form == Stint::Form::Blur) return told(Story::Steps, leg.first);
    if (leg.is_whole_call &&
        (stints.size() > 1 || head.tally.steps > 1 || grades_[leg.first] != Grade::Full))
      return told(Story::Whole, leg.first);
    if (stints.size() == 1) {
      return {
          .tempo = head.met == 0 ? Tempo::First : Tempo::Again,
          .strides = {head.stride},
          .noted = head.has_remarks && grades_[leg.first] == Grade::Full ? head.stride.number : 0,
          .letters = head.letters};
    }
    const bool returns = lowest_of(leg) < head.inside;
    const bool recurs = leg.end < stints_.size() && stints_[leg.end].act == Act::Call &&
                        stints_[leg.end].path == head.path && !head.is_library;
    if (head.starts_round() && !returns)
      return told(head.act == Act::Call && recurs ? Story::Lead : Story::Own, leg.first);
    if (std::ranges::any_of(stints, &Stint::starts_round)) return told(Story::Work, leg.end - 1);
    if (const auto effect = std::ranges::find(stints, Act::Effect, &Stint::act);
        effect != stints.end())
      return told(Story::Own, leg.first + static_cast<std::size_t>(effect - stints.begin()));
    // The outermost conditional is told, as far as its first choice.
    std::optional<std::size_t> main;
    std::size_t drops = 0;
    for (std::size_t i = leg.first; i < leg.end; ++i) {
      const Stint& stint = stints_[i];
      if (stint.act != Act::Drop && stint.act != Act::Choice) continue;
      const bool is_outer = !main || stint.depth < stints_[*main].depth;
      if (!is_outer && (stint.depth > stints_[*main].depth || stints_[*main].act == Act::Choice))
        continue;
      drops = (is_outer ? 0 : drops) + (stint.act == Act::Drop ? 1 : 0);
      main = i;
    }
    if (!main) return told(Story::Work, leg.end - 1);
    return told(stints_[*main].act == Act::Choice ? Story::Choice : Story::Drops, *main, drops);
  }

  const std::vector<Stint>& stints_;
  const std::vector<std::size_t>& ends_;
  const std::vector<Grade>& grades_;
  std::size_t patience_;
  std::vector<Episode> episodes_;
  bool has_glue_ = false;  ///< The last episode is to become a part of the next.
};

}  // namespace

Editor::Editor(const Survey& survey) : stints_(survey.stints), ends_(stints_.size(), kUnknownEnd) {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < stints_.size(); ++i) {
    const Stint& stint = stints_[i];
    const bool is_blur = stint.form == Stint::Form::Blur;
    if (stint.act == Act::Call && !is_blur) open.push_back(i);
    // A call that returns somewhere inside a blur cannot be shown with its value.
    for (; !open.empty() && stint.lowest < stints_[open.back()].inside; open.pop_back())
      ends_[open.back()] = is_blur ? kUnknownEnd : i + 1;
  }
}

std::vector<Episode> Editor::episodes(const std::vector<Grade>& grades,
                                      std::size_t patience) const {
  return Cutter(stints_, ends_, grades, patience).run();
}

}  // namespace grasp

#include "lecture/caption_groups.h"

#include <algorithm>
#include <cassert>
#include <functional>
#include <span>
#include <utility>

namespace grasp {
namespace {

using Action = StepSummary::Action;
using Topic = CaptionGroup::Topic;

constexpr std::size_t kUnknownEnd = SIZE_MAX;
/// The most moves in a fast-forward: enough to show a pattern, and over in a few seconds.
constexpr std::size_t kMostQuickMoves = 7;
/// The limit instead when `max_moves` is 0: just the start, the middle and the end.
constexpr std::size_t kMostQuickMovesInWholeGap = 3;

/// The summaries from index `first` up to `end`, which may become one move.
struct SummarySpan {
  std::size_t first;
  std::size_t end;
  bool is_whole_call = false;
};
using SummarySpans = std::span<const SummarySpan>;

/// Cuts one run into caption groups, from left to right.
///
/// A gap may begin deep in one call and end deep in another. So a gap has up to three stretches:
/// the way *up*, on which waiting calls return and the level falls; the way *across*, past whole
/// calls; and the way *down*, into calls that are still under way when the gap ends. A *level*
/// counts the calls that are under way, while a *depth* counts the machine's frames.
class GroupingPass {
 public:
  GroupingPass(const std::vector<StepSummary>& summaries, const std::vector<std::size_t>& ends,
               const std::vector<DetailLevel>& details, std::size_t max_moves)
      : summaries_(summaries), ends_(ends), details_(details), max_moves_(max_moves) {}

  std::vector<CaptionGroup> run() {
    for (std::size_t first = 0, end = 1; first < summaries_.size(); first = end++) {
      const DetailLevel detail = details_[first];
      while (detail != DetailLevel::Full && end < summaries_.size() && details_[end] == detail)
        ++end;
      if (detail == DetailLevel::Gap) {
        add_gap(first, end);
      } else {
        add_brisk_or_full(first, end);
      }
    }
    return std::move(groups_);
  }

 private:
  std::span<const StepSummary> summaries_of(const SummarySpan& span) const {
    return std::span(summaries_).subspan(span.first, span.end - span.first);
  }

  bool enters(const SummarySpan& span) const {
    return !span.is_whole_call && summaries_[span.first].starts_call_or_round();
  }

  void add_brisk_or_full(std::size_t first, std::size_t end) {
    while (first < end) {
      const StepSummary& head = summaries_[first];
      std::size_t next = first + 1;
      while (next < end && !summaries_[next].starts_call_or_round() &&
             !ends_move(summaries_[next - 1]))
        ++next;
      add_move({first, next, head.form == StepSummary::Form::WholeCall});
      first = next;
    }
  }

  static bool ends_move(const StepSummary& summary) {
    return summary.starts_call_or_round() || summary.returns() ||
           summary.action == Action::Choice || summary.action == Action::Effect;
  }

  /// Splits a gap into spans. A call that begins and returns within the gap is one span. Any other
  /// span ends before a call or a round begins, or after a call returns.
  std::vector<SummarySpan> spans_of(std::size_t first, std::size_t end) const {
    std::vector<SummarySpan> spans;
    for (; first < end; first = spans.back().end) {
      // Try a whole call, and fall back to one summary if the call ends beyond the gap. So does a
      // summary that starts no call, since kUnknownEnd is beyond every gap.
      SummarySpan& span = spans.emplace_back(SummarySpan{first, ends_[first], true});
      if (span.end > end) span = {first, first + 1};
      const auto goes_on = [&](const StepSummary& next) {
        if (next.action == Action::Filler && next.form == StepSummary::Form::Step &&
            !next.returns())
          return true;
        return !span.is_whole_call && !summaries_[span.end - 1].returns() &&
               !next.starts_call_or_round() && next.form != StepSummary::Form::AnySteps;
      };
      while (span.end < end && goes_on(summaries_[span.end])) ++span.end;
    }
    return spans;
  }

  void add_gap(std::size_t first, std::size_t end) {
    const std::vector<SummarySpan> all = spans_of(first, end);
    const SummarySpans spans = all;
    if (max_moves_ == 0 && spans.size() > 1) return add_without_pattern(spans);
    // The way up ends with the span that first reaches the gap's lowest level. Each new low ends
    // one return and starts the next, so the list holds 0 and the index after each new low. The
    // last index starts no return, and is taken off as `up_end`.
    std::vector<std::size_t> return_starts{0};
    const std::size_t start = level_before(spans[0]);
    std::size_t level = start;
    for (std::size_t i = 0; i < spans.size(); ++i) {
      const std::size_t lowest_level = lowest_of(spans[i]);
      if (lowest_level < level) return_starts.push_back(i + 1);
      level = std::min(level, lowest_level);
    }
    const std::size_t up_end = return_starts.back();
    return_starts.pop_back();
    const auto down = static_cast<std::size_t>(
        std::find_if(spans.begin() + std::ssize(spans.first(up_end)), spans.end(),
                     [&](const SummarySpan& span) { return enters(span); }) -
        spans.begin());
    add_way_up(spans.first(up_end), return_starts, start - level);
    add_way_across(spans.subspan(up_end, down - up_end));
    add_way_down(spans.subspan(down));
  }

  /// The level just before a span. A call's `own_level` is the callee's, which is one too high
  /// unless the call is a tail call, so the summary before the call is asked too.
  std::size_t level_before(const SummarySpan& span) const {
    const StepSummary& head = summaries_[span.first];
    return head.action == Action::Call && span.first > 0
               ? std::min(head.own_level, level_after_or_max(summaries_[span.first - 1]))
               : head.own_level;
  }
  /// SIZE_MAX stands for unknown: an AnySteps summary may end far from its lowest level.
  static std::size_t level_after_or_max(const StepSummary& summary) {
    return summary.form == StepSummary::Form::AnySteps ? SIZE_MAX : summary.lowest_level;
  }

  std::size_t lowest_of(const SummarySpan& span) const {
    return std::ranges::min(summaries_of(span), {}, &StepSummary::lowest_level).lowest_level;
  }

  /// `starts` indexes the first span of each return, and `returns` is how far the level falls.
  /// Three or more spans with no whole call among them are fast-forwarded even within `max_moves_`.
  void add_way_up(SummarySpans spans, const std::vector<std::size_t>& starts, std::size_t returns) {
    const bool is_only_returns =
        std::ranges::none_of(spans, &SummarySpan::is_whole_call) && spans.size() > 2;
    if (starts.size() < 2 || (!is_only_returns && is_short(spans))) return add_way_across(spans);
    add_fast_forward(spans, Topic::Returns, starts);
    groups_.back().is_sampled = groups_.back().ranges.size() < returns;
  }

  void add_way_across(SummarySpans spans) {
    if (is_short(spans)) return add_moves(spans);
    const std::vector<std::size_t> starts = starts_where(spans, &SummarySpan::is_whole_call);
    if (starts.size() < 2) return add_without_pattern(spans);
    add_moves(spans.first(starts[0]));
    add_calls(spans.subspan(starts[0]), &SummarySpan::is_whole_call);
  }

  void add_way_down(SummarySpans spans) {
    if (spans.empty()) return;
    const auto is_entry = [&](const SummarySpan& span) { return enters(span); };
    const std::vector<std::size_t> starts = starts_where(spans, is_entry);
    if (starts.size() > 1 && (is_alike(spans, starts) || !is_short(spans)))
      return add_calls(spans, is_entry);
    is_short(spans) ? add_moves(spans) : add_without_pattern(spans);
  }

  /// Whether the spans are few enough to be a move each.
  bool is_short(SummarySpans spans) const {
    const auto is_move = [&](const SummarySpan& span) { return !is_operand_work(span); };
    return std::cmp_less_equal(std::ranges::count_if(spans, is_move),
                               std::max<std::size_t>(max_moves_, 1)) &&
           std::ranges::none_of(spans, [&](const SummarySpan& span) {
             return summaries_[span.first].form == StepSummary::Form::AnySteps;
           });
  }

  template <typename Test>
  static std::vector<std::size_t> starts_where(SummarySpans spans, Test test) {
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < spans.size(); ++i) {
      if (std::invoke(test, spans[i])) starts.push_back(i);
    }
    return starts;
  }

  /// Whether every call or round enters the same procedures and clauses (StepSummary::path) as the
  /// first. The last may have been cut short. `starts` indexes the first span of each.
  bool is_alike(SummarySpans spans, const std::vector<std::size_t>& starts) const {
    assert(!starts.empty() && starts.front() == 0);
    std::vector<std::uint64_t> paths;
    for (std::size_t i = 0; i < spans.size(); ++i) {
      const bool starts_call_or_round = paths.size() < starts.size() && starts[paths.size()] == i;
      if (starts_call_or_round) paths.push_back(0);
      // An ordinary span counts in full. A whole call counts by its first summary if the call is
      // one of those compared, and otherwise not at all.
      for (const StepSummary& summary :
           summaries_of(spans[i]).first(spans[i].is_whole_call ? (starts_call_or_round ? 1 : 0)
                                                               : spans[i].end - spans[i].first))
        paths.back() |= summary.path;
    }
    return std::all_of(paths.begin(), paths.end() - 1,
                       [&](std::uint64_t path) { return path == paths[0]; }) &&
           (paths.back() & ~paths[0]) == 0;
  }

  template <typename Test>
  void add_calls(SummarySpans spans, Test starts_call) {
    const std::vector<std::size_t> starts = starts_where(spans, starts_call);
    const bool of_rounds = summaries_[spans[0].first].action == Action::Round;
    add_fast_forward(spans, of_rounds ? Topic::Rounds : Topic::Calls, starts);
    CaptionGroup& group = groups_.back();
    group.is_alike = is_alike(spans, starts);
    group.is_sampled |= has_merged_summary({spans.front().first, spans.back().end});
  }

  /// Whether the span holds an AnySteps summary, whose single steps are no longer known.
  bool has_merged_summary(const SummarySpan& span) const {
    return std::ranges::count(summaries_of(span), StepSummary::Form::AnySteps, &StepSummary::form) >
           0;
  }

  /// Adds spans that form no pattern.
  void add_without_pattern(SummarySpans spans) {
    const SummarySpan all{spans.front().first, spans.back().end};
    if (max_moves_ > 0 && !has_merged_summary(all)) return add_move(all);
    add_fast_forward(spans, Topic::Mixed,
                     starts_where(spans, [](const SummarySpan&) { return true; }));
  }

  /// Adds a fast-forward whose moves begin at the spans that `starts` indexes. If there are too
  /// many starts, an even sample is taken that includes the first and the last.
  void add_fast_forward(SummarySpans spans, Topic topic, const std::vector<std::size_t>& starts) {
    assert(!starts.empty() && starts.front() == 0 && starts.back() < spans.size());
    const std::size_t moves =
        std::min(starts.size(), max_moves_ == 0 ? kMostQuickMovesInWholeGap : kMostQuickMoves);
    const auto start_of = [&](std::size_t move) {
      return move == moves
                 ? spans.back().end
                 : spans[starts[move * (starts.size() - 1) / std::max<std::size_t>(moves - 1, 1)]]
                       .first;
    };
    CaptionGroup group{.topic = topic,
                       .tempo = Tempo::Quick,
                       .parts = starts.size(),
                       .is_sampled = moves < starts.size()};
    for (std::size_t move = 0; move < moves; ++move) {
      const SummarySpan span{start_of(move), start_of(move + 1)};
      group.ranges.push_back(range_of(span, topic == Topic::Returns ? span.end - 1 : span.first));
    }
    add(std::move(group), false);
  }

  ReductionRange range_of(const SummarySpan& span, std::size_t main) const {
    const ReductionRange& last = summaries_[span.end - 1].range;
    return {summaries_[span.first].range.start, summaries_[main].range.main, last.end, last.number};
  }

  void add_moves(SummarySpans spans) {
    for (const SummarySpan& span : spans) add_move(span);
  }

  /// Whether a span only works out the operands of the call or effect that follows, and is not
  /// wanted in full. Such a span joins the next move: `(sum (- 8 1))` is entered with no stop at
  /// `(sum 7)`.
  bool is_operand_work(const SummarySpan& span) const {
    if (span.end == summaries_.size() || details_[span.first] == DetailLevel::Full) return false;
    const StepSummary& next = summaries_[span.end];
    return (next.action == Action::Call || next.action == Action::Effect) && !next.has_notes &&
           std::ranges::all_of(summaries_of(span), [&](const StepSummary& summary) {
             return summary.action == Action::Other && summary.form == StepSummary::Form::Step &&
                    summary.depth > next.depth && !summary.returns();
           });
  }

  /// With `joins_next`, the group is only operand work, and the next group will take it over.
  void add(CaptionGroup group, bool joins_next) {
    if (std::exchange(has_operand_work_, joins_next)) {
      group.ranges[0].start = groups_.back().ranges[0].start;
      groups_.pop_back();
    }
    groups_.push_back(std::move(group));
  }

  void add_move(SummarySpan span) {
    // A Filler step is a move only where the plan wants it in full. Otherwise the step extends the
    // move before.
    for (; span.first < span.end && is_merged_filler(span.first) && !groups_.empty();
         ++span.first) {
      groups_.back().ranges.back().end = summaries_[span.first].range.end;
      groups_.back().ranges.back().number = summaries_[span.first].range.number;
    }
    if (span.first == span.end) return;
    add(move_of(span), is_operand_work(span));
  }

  bool is_merged_filler(std::size_t index) const {
    const StepSummary& summary = summaries_[index];
    return summary.action == Action::Filler && summary.form == StepSummary::Form::Step &&
           details_[index] != DetailLevel::Full;
  }

  CaptionGroup move_of(const SummarySpan& span) const {
    const StepSummary& head = summaries_[span.first];
    assert(span.first < span.end);
    const auto group_for = [&](Topic topic, std::size_t main, std::size_t drops = 0) {
      return CaptionGroup{topic, Tempo::Repeat, {range_of(span, main)}, drops, head.own_level};
    };
    const std::span<const StepSummary> summaries = summaries_of(span);

    if (head.form == StepSummary::Form::AnySteps) return group_for(Topic::Steps, span.first);
    if (span.is_whole_call &&
        (summaries.size() > 1 || head.tally.steps > 1 || details_[span.first] != DetailLevel::Full))
      return group_for(Topic::Whole, span.first);
    if (summaries.size() == 1) {
      return {.tempo = head.times_seen == 0 ? Tempo::First : Tempo::Repeat,
              .ranges = {head.range},
              .note_step = head.has_notes && details_[span.first] == DetailLevel::Full
                               ? head.range.number
                               : 0,
              .letters = head.letters};
    }
    const bool returns = lowest_of(span) < head.own_level;
    const bool recurs = span.end < summaries_.size() &&
                        summaries_[span.end].action == Action::Call &&
                        summaries_[span.end].path == head.path && !head.is_library;
    if (head.starts_call_or_round() && !returns)
      return group_for(
          head.action == Action::Call && recurs ? Topic::CallToNextCall : Topic::MainCaption,
          span.first);
    if (std::ranges::any_of(summaries, &StepSummary::starts_call_or_round))
      return group_for(Topic::Work, span.end - 1);
    if (const auto effect = std::ranges::find(summaries, Action::Effect, &StepSummary::action);
        effect != summaries.end())
      return group_for(Topic::MainCaption,
                       span.first + static_cast<std::size_t>(effect - summaries.begin()));
    // The caption describes the outermost conditional, as far as its first choice. A conditional at
    // a lesser depth replaces the one found so far, and starts the count of drops again.
    std::optional<std::size_t> main;
    std::size_t drops = 0;
    for (std::size_t i = span.first; i < span.end; ++i) {
      const StepSummary& summary = summaries_[i];
      if (summary.action != Action::Drop && summary.action != Action::Choice) continue;
      const bool is_new_outermost = !main || summary.depth < summaries_[*main].depth;
      if (!is_new_outermost &&
          (summary.depth > summaries_[*main].depth || summaries_[*main].action == Action::Choice))
        continue;
      drops = (is_new_outermost ? 0 : drops) + (summary.action == Action::Drop ? 1 : 0);
      main = i;
    }
    if (!main) return group_for(Topic::Work, span.end - 1);
    return group_for(summaries_[*main].action == Action::Choice ? Topic::Choice : Topic::Drops,
                     *main, drops);
  }

  const std::vector<StepSummary>& summaries_;
  const std::vector<std::size_t>& ends_;
  const std::vector<DetailLevel>& details_;
  std::size_t max_moves_;
  std::vector<CaptionGroup> groups_;
  bool has_operand_work_ = false;  ///< The last group is to become a part of the next group.
};

}  // namespace

Grouper::Grouper(const Survey& survey)
    : summaries_(survey.summaries), ends_(summaries_.size(), kUnknownEnd) {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < summaries_.size(); ++i) {
    const StepSummary& summary = summaries_[i];
    const bool is_any_steps = summary.form == StepSummary::Form::AnySteps;
    if (summary.action == Action::Call && !is_any_steps) open.push_back(i);
    // A call that returns somewhere inside an AnySteps summary cannot be shown with its value.
    for (; !open.empty() && summary.lowest_level < summaries_[open.back()].own_level;
         open.pop_back())
      ends_[open.back()] = is_any_steps ? kUnknownEnd : i + 1;
  }
}

std::vector<CaptionGroup> Grouper::groups(const std::vector<DetailLevel>& details,
                                          std::size_t max_moves) const {
  assert(details.size() == summaries_.size());
  return GroupingPass(summaries_, ends_, details, max_moves).run();
}

}  // namespace grasp

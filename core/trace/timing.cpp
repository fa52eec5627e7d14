#include "trace/timing.h"

#include <algorithm>

#include "syntax/unicode.h"
#include "trace/captions.h"

namespace grasp {
namespace {

// Subtitlers keep under 20 characters a second. A teacher's note is new prose, and takes longer.
constexpr double kLettersReadASecond = 19;
constexpr double kNoteLettersReadASecond = 15;
constexpr double kLettersSpokenASecond = 14;

// In seconds.
constexpr double kGlance = 0.2;
constexpr double kTakingIn = 0.45;
constexpr double kShortestCaption = 1.2;
constexpr double kQuickMove = 0.6;
constexpr double kBreath = 0.3;
constexpr double kLookAtAnswer = 1.5;
constexpr double kLeastHold = kEvenRest + kEvenShift;

std::size_t letters_in(const Caption& caption) {
  const std::string text = plain_text(caption);
  return std::max<std::size_t>(display_width(text), to_utf32(text).size());
}

/// The time for which an opening shows its definitions, which grows with their size.
double time_for_definitions(const Run& run) {
  constexpr double kNodesASecond = 20;
  double nodes = 0;
  for (const Term& definition : run.definitions()) nodes += definition.size();
  return nodes == 0 ? 0 : std::min(2.5 + nodes / kNodesASecond, 7.0);
}

/// Times the captions of runs that play in step.
class Timer {
 public:
  Timer(std::span<const RunPtr> runs, const Pace& pace, double stretch,
        const SpeakingTime& speaking)
      : runs_(runs), pace_(pace), stretch_(stretch), speaking_(speaking) {}

  /// The steps from `first` up to `end` have one caption, and share its time.
  void add_steps(std::size_t first, std::size_t end, std::vector<StepTime>& times) const {
    const auto count = static_cast<double>(end - first);
    const double morph = count == 1 || pace_.is_given.morph ? pace_.morph : 0.75 * kQuickMove;
    double length = 0;
    for (const RunPtr& run : runs_) {
      if (first < run->size()) length = std::max(length, wanted(*run, first, count, morph));
    }
    length = std::max(length * stretch_, needed(first));
    // The caption changes during the first step's hold, so that hold must not be cut short.
    const double rests = std::max(length - count * morph * stretch_, 0.0);
    const double first_hold = std::max(rests / count, std::min(rests, kLeastHold));
    times.push_back({first_hold, morph * stretch_});
    times.resize(end, {(rests - first_hold) / std::max(count - 1, 1.0), morph * stretch_});
  }

  double final_hold(std::size_t last) const {
    double length = 0;
    for (const RunPtr& run : runs_) {
      const bool is_free = run->ending().tempo != Tempo::Usual && !pace_.is_given.final_hold;
      const double read = reading_time(letters_in(caption_at(*run, run->size())), Tempo::First);
      length = std::max(length, is_free ? read + kLookAtAnswer : pace_.final_hold);
    }
    const double need = needed(last);
    return std::max(length * stretch_, need > 0 ? need + kLeastHold + kBreath : 0);
  }

 private:
  double wanted(const Run& run, std::size_t state, double count, double morph) const {
    const Tempo tempo = run.step(state)->tempo;
    if (tempo == Tempo::Usual || tempo == Tempo::Note || pace_.is_given.hold)
      return count * (pace_.hold + morph);
    return std::max({reading_time(letters_in(caption_at(run, state)), tempo),
                     kLeastHold + morph + (count - 1) * (morph + kQuickMove / 4),
                     tempo == Tempo::Opening ? time_for_definitions(run) : 0});
  }

  /// The least time that a state's notes and speech need, whatever the options say.
  double needed(std::size_t state) const {
    double notes = 0;
    for (const RunPtr& run : runs_) {
      if (state > run->size()) continue;
      const Tempo tempo = state < run->size() ? run->step(state)->tempo : run->ending().tempo;
      if (tempo == Tempo::Note) notes += reading_time(letters_in(caption_at(*run, state)), tempo);
    }
    const std::string line = speaking_ ? line_at(runs_, state) : "";
    return std::max(notes, line.empty() ? 0 : speaking_(line) + kBreath);
  }

  std::span<const RunPtr> runs_;
  const Pace& pace_;
  double stretch_;
  const SpeakingTime& speaking_;
};

}  // namespace

double usual_speaking_time(const std::string& line) {
  return kBreath + static_cast<double>(to_utf32(line).size()) / kLettersSpokenASecond;
}

double reading_time(std::size_t letters, Tempo tempo) {
  const double rate = tempo == Tempo::Note ? kNoteLettersReadASecond : kLettersReadASecond;
  const bool is_new = tempo != Tempo::Repeat && tempo != Tempo::Quick;
  return std::max(kGlance + static_cast<double>(letters) / rate, kShortestCaption) +
         (is_new ? kTakingIn : 0);
}

std::vector<Caption> new_captions_at(std::span<const RunPtr> runs, std::size_t state) {
  std::vector<Caption> captions;
  for (const RunPtr& run : runs) {
    if (has_new_caption({&run, 1}, state)) captions.push_back(caption_at(*run, state));
  }
  return captions;
}

std::string line_at(std::span<const RunPtr> runs, std::size_t state) {
  std::string line;
  for (const Caption& caption : new_captions_at(runs, state))
    line += (line.empty() ? "" : ". ") + spoken_text(caption);
  return line;
}

bool has_new_caption(std::span<const RunPtr> runs, std::size_t state) {
  return std::ranges::any_of(runs, [&](const RunPtr& run) {
    return state == run->size() || (state < run->size() && !run->step(state)->continues);
  });
}

double Times::length() const {
  double length = final_hold;
  for (const StepTime& step : steps) length += step.length();
  return length;
}

Times times_of(std::span<const RunPtr> runs, const Pace& pace, double stretch,
               const SpeakingTime& speaking) {
  std::size_t last = 0;
  for (const RunPtr& run : runs) last = std::max(last, run->size());
  const Timer timer(runs, pace, stretch, speaking);
  Times times;
  for (std::size_t first = 0, end = 1; first < last; first = end++) {
    while (!has_new_caption(runs, end)) ++end;
    timer.add_steps(first, end, times.steps);
  }
  times.final_hold = timer.final_hold(last);
  return times;
}

}  // namespace grasp

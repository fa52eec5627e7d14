#include "output/page/vector_clip.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>

#include "output/vector_text.h"

namespace grasp {
namespace {

/// A picture's marks as JSON arrays, each with a comma in front. A new mark is written in full.
/// A run of marks that go on from the picture before is written as `[start, length]`.
std::string parts_of(const std::vector<PageMark>& marks, const std::vector<std::size_t>& sources) {
  std::string parts;
  for (std::size_t i = 0, length = 0; i < marks.size(); i += length) {
    length = 1;
    if (sources[i] == Tracker::kNew) {
      parts += fmt::format(",[{}]", fmt::join(marks[i].numbers, ","));
      continue;
    }
    while (i + length < marks.size() && sources[i + length] == sources[i] + length) ++length;
    parts += fmt::format(",[{},{}]", sources[i], length);
  }
  return parts;
}

/// One of a mark's numbers, such as its x, that changes along the mark's track.
struct TrackChange {
  std::size_t track;
  std::size_t number;
  Trajectory trajectory;
  std::size_t curve = 0;
};

std::vector<TrackChange> changes_in(const std::vector<MarkTrack>& tracks) {
  std::vector<TrackChange> changes;
  Trajectory trajectory;
  for (std::size_t index = 0; index < tracks.size(); ++index) {
    const MarkTrack& track = tracks[index];
    for (std::size_t number = 0; number < track.width; ++number) {
      trajectory.heights.clear();
      trajectory.peak = 0;
      for (std::size_t age = 0, length = track.length(); age < length; ++age)
        trajectory.add(track.at(age, number) - track.at(0, number));
      if (trajectory.peak != 0) changes.push_back({index, number, trajectory});
    }
  }
  return changes;
}

}  // namespace

PageClip::PageClip(std::vector<PageMark> opening) : tracker_(opening), last_(std::move(opening)) {}

void PageClip::add(std::vector<PageMark> marks) {
  if (!pictures_.empty() && marks == last_) {
    ++pictures_.back().frames;
    return;
  }
  pictures_.push_back({1, parts_of(marks, tracker_.add(marks))});
  last_ = std::move(marks);
}

std::vector<int> PageClip::slack_of(const MarkTrack& track, std::size_t number) const {
  constexpr int kSlack = 2;
  // A stroke's width must be exact: strokes are thin, and a width of 0 would fill the shape.
  std::vector<int> slack(track.length(), number == PageMark::Stroke ? 0 : kSlack);
  for (std::size_t age = 1; age < slack.size(); ++age) {
    const std::size_t picture = track.birth + age;
    if (picture == pictures_.size() || pictures_[picture - 1].frames > 1) slack[age] = 0;
  }
  return slack;
}

std::string PageClip::changes_json(Curves& curves) const {
  const std::vector<MarkTrack>& tracks = tracker_.tracks();
  std::vector<TrackChange> changes = changes_in(tracks);
  // The largest changes make their curves first, because scaling a curve up magnifies its rounding.
  std::vector<TrackChange*> widest;
  widest.reserve(changes.size());
  for (TrackChange& change : changes) widest.push_back(&change);
  std::ranges::stable_sort(
      widest, {}, [](const TrackChange* change) { return -std::abs(change->trajectory.peak); });
  for (TrackChange* change : widest)
    change->curve =
        curves.index_for(change->trajectory, slack_of(tracks[change->track], change->number));
  std::vector<std::string> lists(tracks.size());
  for (const TrackChange& change : changes)
    append(lists[change.track],
           fmt::format("{},{},{}", change.number, change.curve, change.trajectory.peak));
  return fmt::format("[[{}]]", fmt::join(lists, "],["));
}

std::string PageClip::json(Curves& curves) const {
  std::string pictures;
  for (const auto& [frames, parts] : pictures_)
    append(pictures, fmt::format("[{}{}]", frames, parts));
  return fmt::format(R"({{"pictures":[{}],"changes":{}}})", pictures, changes_json(curves));
}

}  // namespace grasp

#include "output/page/vector_tracks.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <tuple>

namespace grasp {
namespace {

/// What stays the same along a track: the shape, the text or figure, and the count of numbers.
using TrackKind = std::tuple<int, int, std::size_t>;

TrackKind kind_of(const PageMark& mark) {
  return {mark.numbers[PageMark::Shape], mark.numbers[PageMark::Detail], mark.numbers.size()};
}

/// Where a track will be if it keeps its speed.
PageMark forecast(const MarkTrack& track) {
  const std::size_t last = track.length() - 1;
  PageMark mark{std::vector<int>(track.width)};
  for (std::size_t i = 0; i < track.width; ++i)
    mark.numbers[i] = 2 * track.at(last, i) - track.at(last > 0 ? last - 1 : 0, i);
  return mark;
}

long long miss_between(const PageMark& a, const PageMark& b) {
  long long miss = 0;
  for (std::size_t i = 0; i < a.numbers.size(); ++i) miss += std::abs(a.numbers[i] - b.numbers[i]);
  return miss;
}

/// The marks of one kind that are not matched yet, as indices into the forecast and the picture.
struct Unmatched {
  std::vector<std::size_t> expected;
  std::vector<std::size_t> found;
};

/// Matches each found mark with the nearest expected mark. If two choose the same one, the nearer
/// wins and the other stays unmatched. A mark tries only the kReach candidates on either side of
/// its own place in the drawing order, so that a crowded picture does not take quadratic time.
void pair_nearest(Unmatched& unmatched, const std::vector<PageMark>& expected,
                  const std::vector<PageMark>& found, std::vector<std::size_t>& sources) {
  constexpr std::size_t kReach = 48;
  std::vector<std::tuple<long long, std::size_t, std::size_t>> claims;
  for (std::size_t rank = 0; rank < unmatched.found.size(); ++rank) {
    const std::size_t mark = unmatched.found[rank];
    const std::size_t middle = rank * unmatched.expected.size() / unmatched.found.size();
    const std::size_t end = std::min(middle + kReach, unmatched.expected.size());
    auto& best = claims.emplace_back(INT64_MAX, mark, middle);
    for (std::size_t i = middle - std::min(middle, kReach); i < end; ++i) {
      const long long miss = miss_between(found[mark], expected[unmatched.expected[i]]);
      if (miss < std::get<0>(best)) best = {miss, mark, i};
    }
  }
  std::ranges::sort(claims);
  for (const auto& [miss, mark, rank] : claims)
    std::swap(sources[mark], unmatched.expected[rank]);  // A later claim finds kNew there.
  std::erase(unmatched.expected, Tracker::kNew);
  std::erase_if(unmatched.found, [&](std::size_t mark) { return sources[mark] != Tracker::kNew; });
}

std::vector<std::size_t> sources_of(const std::vector<PageMark>& expected,
                                    const std::vector<PageMark>& found) {
  constexpr int kRounds = 3;
  std::map<TrackKind, Unmatched> kinds;
  for (std::size_t i = 0; i < expected.size(); ++i)
    kinds[kind_of(expected[i])].expected.push_back(i);
  for (std::size_t i = 0; i < found.size(); ++i) kinds[kind_of(found[i])].found.push_back(i);
  std::vector<std::size_t> sources(found.size(), Tracker::kNew);
  for (auto& [kind, unmatched] : kinds) {
    for (int round = 0; round < kRounds && !unmatched.expected.empty(); ++round)
      pair_nearest(unmatched, expected, found, sources);
  }
  return sources;
}

}  // namespace

Tracker::Tracker(const std::vector<PageMark>& opening) { add(opening); }

std::vector<std::size_t> Tracker::add(const std::vector<PageMark>& marks) {
  std::vector<PageMark> expected;
  expected.reserve(live_.size());
  for (const std::size_t track : live_) expected.push_back(forecast(tracks_[track]));
  std::vector<std::size_t> sources = sources_of(expected, marks);
  std::vector<std::size_t> live;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    const std::vector<int>& numbers = marks[i].numbers;
    live.push_back(sources[i] == kNew ? tracks_.size() : live_[sources[i]]);
    if (sources[i] == kNew) tracks_.push_back({pictures_, numbers.size()});
    MarkTrack& track = tracks_[live.back()];
    track.numbers.insert(track.numbers.end(), numbers.begin(), numbers.end());
  }
  live_ = std::move(live);
  ++pictures_;
  return sources;
}

}  // namespace grasp

#pragma once

#include <cstdint>
#include <vector>

namespace grasp {

/// A mark as the page's script reads it: the numbers named below, then the x and y of each point.
/// Lengths are in tenths of a pixel, except that a text's Width and Height are in thousandths.
struct PageMark {
  enum Number : std::uint8_t {
    Shape,
    Detail,  ///< The index of the mark's text or figure.
    Red,
    Green,
    Blue,
    Alpha,
    X,
    Y,
    Width,
    Height,
    Radius,
    Stroke,
  };
  std::vector<int> numbers;
  bool operator==(const PageMark&) const = default;
};

/// One mark, followed through consecutive pictures.
struct MarkTrack {
  std::size_t birth = 0;     ///< The number of the track's first picture.
  std::size_t width = 0;     ///< How many numbers the mark has.
  std::vector<int> numbers;  ///< The mark's numbers in each picture in turn.

  std::size_t length() const { return numbers.size() / width; }
  int at(std::size_t age, std::size_t number) const { return numbers[age * width + number]; }
};

/// Joins the marks of consecutive pictures into tracks. Marks have no identity, so the tracker
/// guesses by nearness. A wrong guess makes the page larger, but does not change what it shows.
class Tracker {
 public:
  /// `opening` has the marks of picture 0.
  explicit Tracker(const std::vector<PageMark>& opening = {});

  /// Adds a picture. Returns each mark's index in the picture before, or kNew if it starts a track.
  std::vector<std::size_t> add(const std::vector<PageMark>& marks);
  static constexpr std::size_t kNew = SIZE_MAX;

  /// The tracks, in the order that they began.
  const std::vector<MarkTrack>& tracks() const { return tracks_; }

 private:
  std::vector<MarkTrack> tracks_;
  std::vector<std::size_t> live_;  ///< The track of each mark in the last picture.
  std::size_t pictures_ = 0;
};

}  // namespace grasp

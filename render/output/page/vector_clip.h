#pragma once

#include <string>
#include <vector>

#include "output/page/vector_curves.h"
#include "output/page/vector_tracks.h"

namespace grasp {

/// The frames from one stop of the player to the next, stored as tracks that share easing curves.
/// The last picture is exact, and so is any that lasts more than a frame. In the other pictures a
/// length may be off by 0.2 pixels, and a colour by 2 in 255.
class PageClip {
 public:
  /// `opening` has the marks of the frame before the clip, from which the first tracks start.
  explicit PageClip(std::vector<PageMark> opening = {});

  void add(std::vector<PageMark> marks);
  /// The number of pictures. Equal frames in a row count as one picture.
  std::size_t size() const { return pictures_.size(); }
  const std::vector<PageMark>& last() const { return last_; }
  /// Adds to `curves` each curve that the clip needs and that is not there yet.
  std::string json(Curves& curves) const;

 private:
  struct Held {
    std::size_t frames;
    std::string parts;
  };
  /// How far the page may be from the true value of one of a track's numbers, in each picture.
  std::vector<int> slack_of(const MarkTrack& track, std::size_t number) const;
  std::string changes_json(Curves& curves) const;

  Tracker tracker_;
  std::vector<PageMark> last_;
  std::vector<Held> pictures_;  ///< Index 0 is the tracker's picture 1, which follows `opening`.
};

}  // namespace grasp

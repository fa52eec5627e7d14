#include "encode/encoders.h"
#include "encode/sinks.h"
#include "encode/video_sink.h"

namespace grasp {
namespace {

// A fixed quantiser and a fixed speed leave nothing to rate control or to the clock.
AvSettings encoder_settings() {
  return {{"deadline", "realtime"},
          {"cpu-used", "8"},
          {"lag-in-frames", "0"},
          {"b", "0"},
          {"crf", "20"},
          {"qmin", "20"},
          {"qmax", "20"},
          {"tune-content", "screen"},
          {"aq-mode", "none"},
          {"row-mt", "0"},
          {"tile-columns", "2"}};
}

}  // namespace

std::unique_ptr<FrameSink> open_webm(const std::filesystem::path& path, const FilmFormat& format) {
  return open_video(path, format,
                    {.container = "webm",
                     .encoder = kWebmEncoder,
                     .encoder_settings = encoder_settings(),
                     .alpha = format.transparent});
}

}  // namespace grasp

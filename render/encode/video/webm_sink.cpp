#include "encode/sinks.h"
#include "encode/video/encoders.h"
#include "encode/video/video_sink.h"

namespace grasp {
namespace {

const char* quantiser(Quality quality) {
  if (quality == Quality::Draft) return "40";
  return quality == Quality::High ? "8" : "20";
}

// A fixed quantiser and a fixed speed leave nothing to rate control or to the clock.
AvSettings vp9_settings(Quality quality) {
  return {{"deadline", "realtime"},     {"cpu-used", "8"},
          {"lag-in-frames", "0"},       {"b", "0"},
          {"crf", quantiser(quality)},  {"qmin", quantiser(quality)},
          {"qmax", quantiser(quality)}, {"tune-content", "screen"},
          {"aq-mode", "none"},          {"row-mt", "0"},
          {"tile-columns", "2"}};
}

// A pipe cannot be rewound, and gets no index.
AvSettings webm_layout(bool seekable) { return {{"cues_to_front", seekable ? "1" : "0"}}; }

}  // namespace

std::unique_ptr<FrameSink> open_webm(const std::filesystem::path& path, const FilmFormat& format) {
  return open_video(path, format,
                    {.container = "webm",
                     .encoder = kWebmEncoder,
                     .encoder_settings = vp9_settings(format.quality),
                     .muxer_settings = webm_layout,
                     .alpha = format.transparent,
                     .sound_encoder = "libopus",
                     .language_codes = LanguageCodes::Bibliographic});
}

}  // namespace grasp

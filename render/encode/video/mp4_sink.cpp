#include <fmt/format.h>

#include "encode/files/output_file.h"
#include "encode/sinks.h"
#include "encode/video/encoders.h"
#include "encode/video/video_sink.h"

namespace grasp {
namespace {

constexpr int kTicksPerFrame = 512;

// Flat graphics gain little from a wide motion search, and much from a few cheap tools. Subpixel
// motion would take half as long again, for a file a tenth smaller. Deblocking would take a sixth
// longer, and finer chroma removes stray colour just as well.
AvSettings h264_settings(Quality quality) {
  const auto x264 = [](const char* preset, const char* qp, const std::string& tools) {
    return AvSettings{
        {"preset", preset}, {"qp", qp}, {"x264-params", tools + ":cpu-independent=1"}};
  };
  if (quality == Quality::Draft) return x264("ultrafast", "32", "cabac=1:partitions=i4x4");
  if (quality == Quality::High) return x264("veryfast", "18", "bframes=0");
  return x264("ultrafast", "27", "cabac=1:8x8dct=1:subme=0:chroma-qp-offset=-1");
}

AvSettings muxer_settings(int fps, bool seekable) {
  // A pipe cannot be rewound to put the index in front, but fragments play as they come.
  const char* layout = seekable ? "faststart" : "frag_keyframe+empty_moov+default_base_moof";
  // The default clock counts milliseconds, which would round the duration.
  const std::string timescale = std::to_string(fps * kTicksPerFrame);
  return {{"movflags", fmt::format("{}+write_colr", layout)},
          {"movie_timescale", timescale},
          {"video_track_timescale", timescale}};
}

// x264 opens the stream with an SEI unit that holds its version and options.
void drop_encoder_banner(AVPacket& packet) {
  if ((packet.flags & AV_PKT_FLAG_KEY) == 0) return;
  constexpr std::string_view kStartCode("\0\0\1", 3);
  constexpr char kSei = 6;
  const std::string_view units(reinterpret_cast<const char*>(packet.data), packet.size);
  const std::size_t first = units.find(kStartCode);
  if (first == std::string_view::npos) return;
  const std::size_t type = first + kStartCode.size();
  const std::size_t second = units.find(kStartCode, type);
  if (second == std::string_view::npos || units[type] != kSei) return;
  packet.data += second;
  packet.size -= static_cast<int>(second);
}

}  // namespace

std::unique_ptr<FrameSink> open_mp4(const std::filesystem::path& path, const FilmFormat& format) {
  if (format.width % 2 != 0 || format.height % 2 != 0) {
    throw OutputError(path, "an MP4 needs an even width and height");
  }
  const auto layout = [fps = format.fps](bool seekable) { return muxer_settings(fps, seekable); };
  return open_video(path, format,
                    {.container = "mp4",
                     .encoder = kMp4Encoder,
                     .encoder_settings = h264_settings(format.quality),
                     .muxer_settings = layout,
                     .edit_packet = drop_encoder_banner,
                     .sound_encoder = "aac",
                     .has_subtitles = true});
}

}  // namespace grasp

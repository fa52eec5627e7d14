#include "encode/video/subtitle_track.h"

#include <array>
#include <cmath>
#include <cstring>

namespace grasp {
namespace {

/// A TextSampleEntry of 3GPP TS 26.245. libav's encoder could make one, but takes its text as ASS,
/// in which braces and backslashes are markup.
constexpr std::uint8_t kTextSampleEntry[] = {
    0,    0,    0,    0,                                 // No display flags.
    1,    0xff,                                          // Centred, at the bottom.
    0,    0,    0,    0xff,                              // On black.
    0,    0,    0,    0,    0,   0,   0,   0,            // In the player's own box.
    0,    0,    0,    0,    0,   1,   0,   18,           // Font 1, plain, at size 18.
    0xff, 0xff, 0xff, 0xff,                              // White text.
    0,    0,    0,    22,   'f', 't', 'a', 'b', 0,   1,  // A table of one font.
    0,    1,    9,    'M',  'o', 'n', 'o', 's', 'p', 'a', 'c', 'e'};

/// Where the content of a box of an MP4 lies in the file.
struct Mp4Box {
  std::int64_t start;
  std::int64_t end;
};

/// Finds the MP4 box of a given type inside `outer`, passing over `skipped` boxes of that type.
Mp4Box box_inside(const OutputFile& file, Mp4Box outer, std::string_view type, int skipped = 0) {
  constexpr std::int64_t kHeader = 8;  // The box's size, then its type.
  std::array<unsigned char, kHeader> header{};
  for (std::int64_t at = outer.start, size = kHeader;
       size >= kHeader && at < outer.end && file.read_at(at, header.data(), kHeader) == kHeader;
       at += size) {
    size = std::int64_t{header[0]} << 24 | header[1] << 16 | header[2] << 8 | header[3];
    if (std::memcmp(&header[4], type.data(), type.size()) == 0 && skipped-- == 0)
      return {at + kHeader, at + size};
  }
  throw OutputError(file.path(), "libavformat wrote no header for the subtitles");
}

}  // namespace

SubtitleTrack::SubtitleTrack(Muxer& muxer, std::vector<Chapter> subtitles)
    : muxer_(muxer),
      subtitles_(std::move(subtitles)),
      stream_(&muxer.add_stream(AVRational{1, 1000})) {
  AVCodecParameters& codec = *stream_->codecpar;
  codec.codec_type = AVMEDIA_TYPE_SUBTITLE;
  codec.codec_id = AV_CODEC_ID_MOV_TEXT;
  codec.extradata = av_own(static_cast<std::uint8_t*>(
                               av_mallocz(sizeof kTextSampleEntry + AV_INPUT_BUFFER_PADDING_SIZE)))
                        .release();
  codec.extradata_size = sizeof kTextSampleEntry;
  std::memcpy(codec.extradata, kTextSampleEntry, sizeof kTextSampleEntry);
}

void SubtitleTrack::run_to(double seconds) {
  for (; next_ < subtitles_.size() && subtitles_[next_].start <= seconds; ++next_) {
    const auto& [text, start, end] = subtitles_[next_];
    const auto size = static_cast<int>(std::min<std::size_t>(text.size(), UINT16_MAX));
    const AvPtr<AVPacket> packet = av_own(av_packet_alloc());
    muxer_.check(av_new_packet(packet.get(), 2 + size));
    packet->data[0] = static_cast<std::uint8_t>(size >> 8);
    packet->data[1] = static_cast<std::uint8_t>(size);
    std::memcpy(packet->data + 2, text.data(), size);
    packet->pts = packet->dts = std::llround(start * 1000);
    packet->duration = std::llround(end * 1000) - packet->pts;
    packet->flags = AV_PKT_FLAG_KEY;
    muxer_.write(*packet, *stream_);
  }
}

// libavformat enables the first track of each kind whatever its disposition, so the flag is cleared
// in the file.
void SubtitleTrack::switch_off() {
  constexpr char kEnabled = 1;
  // The last byte of the flags, after the version and two other bytes of flags.
  constexpr std::int64_t kLowFlags = 3;
  OutputFile& file = muxer_.file();
  const Mp4Box movie = box_inside(file, {0, INT64_MAX}, "moov");
  const Mp4Box header = box_inside(file, box_inside(file, movie, "trak", stream_->index), "tkhd");
  char flags = 0;
  file.read_at(header.start + kLowFlags, &flags, 1);
  flags &= ~kEnabled;
  file.seek(header.start + kLowFlags);
  file.write({&flags, 1});
}

}  // namespace grasp

#include <fmt/core.h>

#include "encode/muxer.h"
#include "encode/sinks.h"
#include "encode/yuv.h"

namespace grasp {
namespace {

// The bytes that x264 writes depend on its thread count, so that cannot follow `FilmFormat::jobs`.
constexpr int kEncoderThreads = 4;
constexpr int kSecondsBetweenKeyFrames = 10;
constexpr int kTicksPerFrame = 512;

// Flat graphics gain little from a wide motion search, and much from these few cheap tools.
AvSettings encoder_settings() {
  return {{"preset", "ultrafast"},
          {"qp", "27"},
          {"x264-params", "cabac=1:deblock=0,0:8x8dct=1:subme=1:cpu-independent=1"}};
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

void describe_film(AVCodecContext& encoder, const FilmFormat& format) {
  encoder.width = format.width;
  encoder.height = format.height;
  encoder.sample_aspect_ratio = {1, 1};
  encoder.time_base = {1, format.fps};
  encoder.framerate = {format.fps, 1};
  encoder.pix_fmt = AV_PIX_FMT_YUV420P;
  encoder.color_range = AVCOL_RANGE_MPEG;
  encoder.colorspace = AVCOL_SPC_BT709;
  encoder.color_primaries = AVCOL_PRI_BT709;
  encoder.color_trc = AVCOL_TRC_BT709;
  encoder.chroma_sample_location = AVCHROMA_LOC_CENTER;
}

// x264 opens the stream with an SEI unit that holds its version and options.
void drop_encoder_banner(AVPacket& packet) {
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

/// Keeps one YUV picture up to date, and hands it to x264 once a frame.
class Mp4Sink final : public FrameSink {
 public:
  Mp4Sink(const std::filesystem::path& path, const FilmFormat& format) : muxer_(path, "mp4") {
    open_encoder(format);
    allocate_picture();
    muxer_.start(*encoder_, muxer_settings(format.fps, muxer_.file().seekable()));
  }

  void write(const Image& image, std::span<const PixelRect> damage) override {
    if (!damage.empty()) {
      muxer_.check(av_frame_make_writable(picture_.get()));
      convert_to_yuv(image, damage, {plane(0), plane(1), plane(2)});
    }
    picture_->pts = frames_++;
    encode(picture_.get());
  }

  void finish() override {
    encode(nullptr);
    muxer_.finish();
  }

 private:
  void open_encoder(const FilmFormat& format) {
    const AVCodec* x264 = avcodec_find_encoder_by_name("libx264");
    if (x264 == nullptr) {
      throw OutputError(muxer_.file().path(),
                        "this libavcodec has no libx264 encoder; .gif, .y4m and .png need none");
    }
    encoder_ = av_own(avcodec_alloc_context3(x264));
    describe_film(*encoder_, format);
    encoder_->gop_size = kSecondsBetweenKeyFrames * format.fps;
    encoder_->thread_count = kEncoderThreads;
    encoder_->thread_type = FF_THREAD_FRAME;
    encoder_->flags |= AV_CODEC_FLAG_GLOBAL_HEADER | AV_CODEC_FLAG_BITEXACT;
    muxer_.check(avcodec_open2(encoder_.get(), x264, AvDictionary(encoder_settings()).address()));
  }

  void allocate_picture() {
    picture_->format = encoder_->pix_fmt;
    picture_->width = encoder_->width;
    picture_->height = encoder_->height;
    muxer_.check(av_frame_get_buffer(picture_.get(), 0));
  }

  Plane plane(int index) const { return {picture_->data[index], picture_->linesize[index]}; }

  // A null picture drains the encoder.
  void encode(const AVFrame* picture) {
    muxer_.check(avcodec_send_frame(encoder_.get(), picture));
    while (true) {
      const int status = avcodec_receive_packet(encoder_.get(), packet_.get());
      if (status == AVERROR(EAGAIN) || status == AVERROR_EOF) return;
      muxer_.check(status);
      if (packet_->pts == 0) drop_encoder_banner(*packet_);
      packet_->duration = 1;  // Or else the last frame would take no time.
      muxer_.write(*packet_);
    }
  }

  Muxer muxer_;
  AvPtr<AVCodecContext> encoder_;
  AvPtr<AVFrame> picture_ = av_own(av_frame_alloc());
  AvPtr<AVPacket> packet_ = av_own(av_packet_alloc());
  std::int64_t frames_ = 0;
};

}  // namespace

std::unique_ptr<FrameSink> open_mp4(const std::filesystem::path& path, const FilmFormat& format) {
  if (format.width % 2 != 0 || format.height % 2 != 0) {
    throw OutputError(path, "an MP4 needs an even width and height");
  }
  return std::make_unique<Mp4Sink>(path, format);
}

}  // namespace grasp

#include "encode/video/video_sink.h"

#include <optional>

#include "encode/video/encoders.h"
#include "encode/video/muxer.h"
#include "encode/video/segmented_encoder.h"
#include "encode/video/sound_track.h"
#include "encode/video/straight_alpha.h"
#include "encode/video/subtitle_track.h"
#include "encode/video/yuv.h"

namespace grasp {
namespace {

void describe_film(AVCodecContext& encoder, const FilmFormat& format, bool alpha) {
  encoder.width = format.width;
  encoder.height = format.height;
  encoder.sample_aspect_ratio = {1, 1};
  encoder.time_base = {1, format.fps};
  encoder.framerate = {format.fps, 1};
  encoder.pix_fmt = alpha ? AV_PIX_FMT_YUVA420P : AV_PIX_FMT_YUV420P;
  encoder.color_range = AVCOL_RANGE_MPEG;
  encoder.colorspace = AVCOL_SPC_BT709;
  encoder.color_primaries = AVCOL_PRI_BT709;
  // The pixels are sRGB. Safari shows BT.709's curve lighter than the page around it.
  encoder.color_trc = AVCOL_TRC_IEC61966_2_1;
  encoder.chroma_sample_location = AVCHROMA_LOC_CENTER;
}

bool has_encoder(const char* name) { return avcodec_find_encoder_by_name(name) != nullptr; }

AvPtr<AVCodecContext> open_encoder(const FilmFormat& format, const VideoSpec& spec,
                                   const Muxer& muxer) {
  const AVCodec* codec = avcodec_find_encoder_by_name(spec.encoder);
  AvPtr<AVCodecContext> encoder = av_own(avcodec_alloc_context3(codec));
  describe_film(*encoder, format, spec.alpha);
  encoder->gop_size = kSegmentSeconds * format.fps;
  encoder->thread_count = 1;
  encoder->flags |= AV_CODEC_FLAG_GLOBAL_HEADER | AV_CODEC_FLAG_BITEXACT;
  AvDictionary settings(spec.encoder_settings);
  muxer.check_call(avcodec_open2(encoder.get(), codec, settings.address()));
  return encoder;
}

/// Keeps one YUV picture up to date, and hands it to the encoders once a frame.
class VideoSink final : public FrameSink {
 public:
  VideoSink(const std::filesystem::path& path, const FilmFormat& format, const VideoSpec& spec)
      : spec_(spec),
        fps_(format.fps),
        muxer_(path, spec.container),
        segments_(
            muxer_, [this, format] { return open_encoder(format, spec_, muxer_); }, format) {
    // This encoder is opened only for its headers, which every segment's encoder shares.
    const AvPtr<AVCodecContext> model = open_encoder(format, spec, muxer_);
    picture_ = new_picture(*model, muxer_);
    if (!format.title.empty()) muxer_.set_title(format.title);
    const bool seekable = muxer_.file().seekable();
    // Chapters are found through an index, which a pipe does not have.
    for (const Chapter& chapter : format.chapters) {
      if (seekable) muxer_.add_chapter(chapter);
    }
    stream_ = &muxer_.add_stream(*model);
    if (!format.speech.empty()) sound_.emplace(muxer_, spec.sound_encoder, format.speech);
    // libavformat aborts on a subtitle that spans two fragments.
    if (seekable && spec.has_subtitles && !format.subtitles.empty())
      subtitles_.emplace(muxer_, format.subtitles);
    muxer_.set_language(language_code(format.language, spec.language_codes));
    muxer_.start(spec.muxer_settings ? spec.muxer_settings(seekable) : AvSettings{});
  }

  void write(const Image& image, std::span<const PixelRect> damage) override {
    segments_.add(*picture_, update_picture(image, damage));
    write_what_is_due();
  }

  void finish() override {
    segments_.close();
    write_what_is_due();
    if (sound_) sound_->finish(seconds());
    muxer_.finish();
    if (subtitles_) subtitles_->switch_off();
    muxer_.file().commit();
  }

 private:
  Plane plane(int index) const { return {picture_->data[index], picture_->linesize[index]}; }

  /// Returns the areas of the picture that changed.
  std::vector<PixelRect> update_picture(const Image& image, std::span<const PixelRect> damage) {
    const YuvPlanes planes{plane(0), plane(1), plane(2)};
    if (!spec_.alpha || damage.empty()) {
      convert_to_yuv(image, damage, planes);
      return {damage.begin(), damage.end()};
    }
    std::vector<PixelRect> changed = straighten(image, damage, straight_);
    convert_to_yuv(straight_, changed, planes);
    copy_alpha(image, damage, plane(3));
    return changed;
  }

  void write_what_is_due() {
    while (const std::optional<Packets> packets = segments_.take()) {
      for (const AvPtr<AVPacket>& packet : *packets) write_frame(*packet);
    }
  }

  void write_frame(AVPacket& packet) {
    if (spec_.edit_packet) spec_.edit_packet(packet);
    muxer_.write(packet, *stream_);
    ++written_;
    if (sound_) sound_->run_to(seconds());
    if (subtitles_) subtitles_->run_to(seconds());
  }

  double seconds() const { return static_cast<double>(written_) / fps_; }

  VideoSpec spec_;
  int fps_;
  Muxer muxer_;
  AvPtr<AVFrame> picture_;
  const AVStream* stream_ = nullptr;
  std::optional<SoundTrack> sound_;
  std::optional<SubtitleTrack> subtitles_;
  Image straight_;
  std::int64_t written_ = 0;
  /// Declared last, so that its threads end before the members that they use.
  SegmentedEncoder segments_;
};

}  // namespace

std::unique_ptr<FrameSink> open_video(const std::filesystem::path& path, const FilmFormat& format,
                                      const VideoSpec& spec) {
  if (!has_encoder(spec.encoder)) {
    throw OutputError(path, missing_encoder_cause(spec.encoder, spec.alpha, has_encoder));
  }
  return std::make_unique<VideoSink>(path, format, spec);
}

}  // namespace grasp

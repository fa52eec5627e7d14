#include "encode/sound/recording.h"

#include <algorithm>
#include <cstring>
#include <stdexcept>

#include "encode/sound/levelling.h"
#include "encode/sound/resampler.h"

namespace grasp {
namespace {

/// Opens bytes as a media container. A container that names other files or addresses, as a playlist
/// does, is not allowed to open them.
class Demuxer {
 public:
  explicit Demuxer(std::string_view bytes)
      : bytes_(bytes), io_(open_io(this, on_read, nullptr, on_seek)) {
    AVFormatContext* format = av_own(avformat_alloc_context()).release();
    format->pb = io_.get();
    format->io_open = [](AVFormatContext*, AVIOContext**, const char*, int, AVDictionary**) {
      return AVERROR(EPERM);
    };
    AvDictionary settings(AvSettings{{"protocol_whitelist", "none"}});
    if (avformat_open_input(&format, "", nullptr, settings.address()) >= 0) format_.reset(format);
    if (!format_ || avformat_find_stream_info(format, nullptr) < 0)
      throw std::runtime_error("it is in no format that libav knows");
  }

  AVFormatContext* format() const { return format_.get(); }

 private:
  static int on_read(void* demuxer, std::uint8_t* bytes, int size) {
    Demuxer& self = *static_cast<Demuxer*>(demuxer);
    if (self.offset_ >= self.bytes_.size()) return AVERROR_EOF;
    const std::string_view part = self.bytes_.substr(self.offset_, static_cast<std::size_t>(size));
    std::memcpy(bytes, part.data(), part.size());
    self.offset_ += part.size();
    return static_cast<int>(part.size());
  }

  static std::int64_t on_seek(void* demuxer, std::int64_t offset, int whence) {
    Demuxer& self = *static_cast<Demuxer*>(demuxer);
    if (whence == AVSEEK_SIZE) return std::ssize(self.bytes_);
    if (whence != SEEK_SET || offset < 0) return AVERROR(ENOSYS);
    self.offset_ = static_cast<std::size_t>(offset);
    return offset;
  }

  struct Close {
    void operator()(AVFormatContext* format) const { avformat_close_input(&format); }
  };

  std::string_view bytes_;
  std::size_t offset_ = 0;
  AvPtr<AVIOContext> io_;
  std::unique_ptr<AVFormatContext, Close> format_;
};

/// A null packet drains the decoder. A damaged packet is skipped, as players do.
void decode_packet(AVCodecContext& decoder, const AVPacket* packet, Resampler& resampler) {
  if (avcodec_send_packet(&decoder, packet) < 0) return;
  const AvPtr<AVFrame> frame = av_own(av_frame_alloc());
  while (avcodec_receive_frame(&decoder, frame.get()) >= 0) resampler.add(*frame);
}

}  // namespace

Sound decode_recording(std::string_view bytes) {
  av_log_set_level(AV_LOG_QUIET);
  const Demuxer demuxer(bytes);
  const AVCodec* codec = nullptr;
  const int stream = av_find_best_stream(demuxer.format(), AVMEDIA_TYPE_AUDIO, -1, -1, &codec, 0);
  if (stream < 0) throw std::runtime_error("it has no sound that libav can decode");
  const AvPtr<AVCodecContext> decoder = av_own(avcodec_alloc_context3(codec));
  decoder->pkt_timebase = demuxer.format()->streams[stream]->time_base;
  if (avcodec_parameters_to_context(decoder.get(), demuxer.format()->streams[stream]->codecpar) <
          0 ||
      avcodec_open2(decoder.get(), codec, nullptr) < 0)
    throw std::runtime_error("its sound is damaged");
  Resampler resampler;
  const AvPtr<AVPacket> packet = av_own(av_packet_alloc());
  for (; av_read_frame(demuxer.format(), packet.get()) >= 0; av_packet_unref(packet.get())) {
    if (packet->stream_index == stream) decode_packet(*decoder, packet.get(), resampler);
  }
  decode_packet(*decoder, nullptr, resampler);
  Sound sound = levelled(resampler.finish());
  if (sound.empty()) throw std::runtime_error("it is silent");
  return sound;
}

}  // namespace grasp

#include "encode/video/muxer.h"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cmath>
#include <mutex>
#include <span>

namespace grasp {
namespace {

void silence_libav() {
  static std::once_flag once;
  std::call_once(once, av_log_set_level, AV_LOG_QUIET);
}

}  // namespace

Muxer::Muxer(const std::filesystem::path& path, const char* container) : file_(path) {
  silence_libav();
  writer_ = open_io(this, nullptr, on_write, file_.seekable() ? on_seek : nullptr);
  format_ = av_own(avformat_alloc_context());
  format_->oformat = av_guess_format(container, nullptr, nullptr);
  if (format_->oformat == nullptr) {
    throw OutputError(path, fmt::format("this libavformat has no {} muxer", container));
  }
  format_->flags |= AVFMT_FLAG_BITEXACT | AVFMT_FLAG_CUSTOM_IO;
  format_->pb = writer_.get();
  format_->opaque = this;
  format_->io_open = on_reopen;
  // `reader_` owns the reopened context, so libav must not close it.
  format_->io_close2 = [](AVFormatContext*, AVIOContext*) { return 0; };
}

void Muxer::set_title(const std::string& title) {
  check(av_dict_set(&format_->metadata, "title", title.c_str(), 0));
}

// libav has no call for this: the context frees an array of chapters that its user has filled.
void Muxer::add_chapter(const Chapter& chapter) {
  void* grown = av_realloc_array(format_->chapters, format_->nb_chapters + 1, sizeof(AVChapter*));
  if (grown == nullptr) throw std::bad_alloc();
  format_->chapters = static_cast<AVChapter**>(grown);
  auto* added = static_cast<AVChapter*>(av_mallocz(sizeof(AVChapter)));
  if (added == nullptr) throw std::bad_alloc();
  format_->chapters[format_->nb_chapters++] = added;
  added->id = format_->nb_chapters;
  added->time_base = {1, 1000};
  added->start = std::lround(chapter.start * 1000);
  added->end = std::lround(chapter.end * 1000);
  check(av_dict_set(&added->metadata, "title", chapter.title.c_str(), 0));
}

AVStream& Muxer::add_stream(AVRational time_base) {
  AVStream* stream = avformat_new_stream(format_.get(), nullptr);
  if (stream == nullptr) throw std::bad_alloc();
  stream->time_base = time_bases_.emplace_back(time_base);
  return *stream;
}

AVStream& Muxer::add_stream(const AVCodecContext& encoder) {
  AVStream& stream = add_stream(encoder.time_base);
  check(avcodec_parameters_from_context(stream.codecpar, &encoder));
  stream.avg_frame_rate = encoder.framerate;
  return stream;
}

void Muxer::set_language(const std::string& code) {
  for (AVStream* stream : std::span(format_->streams, format_->nb_streams)) {
    if (!code.empty() && stream->codecpar->codec_type != AVMEDIA_TYPE_VIDEO)
      check(av_dict_set(&stream->metadata, "language", code.c_str(), 0));
  }
}

void Muxer::start(const AvSettings& settings) {
  check(avformat_write_header(format_.get(), AvDictionary(settings).address()));
}

void Muxer::write(AVPacket& packet, const AVStream& stream) {
  packet.stream_index = stream.index;
  av_packet_rescale_ts(&packet, time_bases_[stream.index], stream.time_base);
  check((time_bases_.size() > 1 ? av_interleaved_write_frame : av_write_frame)(format_.get(),
                                                                               &packet));
}

std::vector<AvPtr<AVPacket>> Muxer::encode(AVCodecContext& encoder, const AVFrame* frame) const {
  check_call(avcodec_send_frame(&encoder, frame));
  std::vector<AvPtr<AVPacket>> packets;
  while (true) {
    AvPtr<AVPacket> packet = av_own(av_packet_alloc());
    const int status = avcodec_receive_packet(&encoder, packet.get());
    if (status == AVERROR(EAGAIN) || status == AVERROR_EOF) return packets;
    check_call(status);
    packets.push_back(std::move(packet));
  }
}

void Muxer::finish() { check(av_write_trailer(format_.get())); }

void Muxer::check(int status) const {
  if (failure_) std::rethrow_exception(failure_);
  check_call(status);
}

void Muxer::check_call(int status) const {
  if (status >= 0) return;
  // EAGAIN is from a thread that had no memory for its stack. x264 and libvpx give no cause.
  if (status == AVERROR(ENOMEM) || status == AVERROR(EAGAIN) || errno == ENOMEM)
    throw std::bad_alloc();
  std::array<char, AV_ERROR_MAX_STRING_SIZE> cause{};
  av_strerror(status, cause.data(), cause.size());
  throw OutputError(file_.path(), fmt::format("the encoder failed: {}", cause.data()));
}

// An exception must not unwind through C, so it waits for the next `check`.
template <typename Action>
int Muxer::guarded(void* muxer, Action action) noexcept {
  Muxer& self = *static_cast<Muxer*>(muxer);
  try {
    return action(self);
  } catch (...) {
    if (!self.failure_) self.failure_ = std::current_exception();
    return AVERROR(EIO);
  }
}

int Muxer::on_write(void* muxer, Written* bytes, int size) {
  return guarded(muxer, [=](Muxer& self) {
    self.file_.write({reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(size)});
    return size;
  });
}

std::int64_t Muxer::on_seek(void* muxer, std::int64_t offset, int whence) {
  if (whence != SEEK_SET) return AVERROR(ENOSYS);
  const int status = guarded(muxer, [=](Muxer& self) {
    self.file_.seek(offset);
    return 0;
  });
  return status < 0 ? status : offset;
}

int Muxer::on_read_back(void* muxer, std::uint8_t* bytes, int size) {
  return guarded(muxer, [=](Muxer& self) {
    const int count = static_cast<int>(self.file_.read_at(self.read_offset_, bytes, size));
    self.read_offset_ += count;
    return count > 0 ? count : AVERROR_EOF;
  });
}

std::int64_t Muxer::on_seek_back(void* muxer, std::int64_t offset, int whence) {
  if (whence != SEEK_SET) return AVERROR(ENOSYS);
  return static_cast<Muxer*>(muxer)->read_offset_ = offset;
}

// To move its index to the front, a muxer opens its own output again for reading.
int Muxer::on_reopen(AVFormatContext* format, AVIOContext** io, const char* /*url*/, int flags,
                     AVDictionary** /*options*/) {
  if ((flags & AVIO_FLAG_WRITE) != 0) return AVERROR(ENOSYS);
  return guarded(format->opaque, [=](Muxer& self) {
    self.read_offset_ = 0;
    self.reader_ = open_io(&self, on_read_back, nullptr, on_seek_back);
    *io = self.reader_.get();
    return 0;
  });
}

}  // namespace grasp

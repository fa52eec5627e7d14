#pragma once

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libswresample/swresample.h>
}

#include <map>
#include <memory>
#include <new>
#include <string>

namespace grasp {

/// Frees each kind of libav handle in its own way.
struct AvFree {
  void operator()(AVCodecContext* codec) const { avcodec_free_context(&codec); }
  void operator()(AVFormatContext* format) const { avformat_free_context(format); }
  void operator()(AVFrame* frame) const { av_frame_free(&frame); }
  void operator()(AVPacket* packet) const { av_packet_free(&packet); }
  void operator()(SwrContext* resampler) const { swr_free(&resampler); }
  void operator()(unsigned char* buffer) const { av_free(buffer); }
  void operator()(AVIOContext* io) const {
    av_freep(&io->buffer);
    avio_context_free(&io);
  }
};

/// The owner of a libav handle.
template <typename Handle>
using AvPtr = std::unique_ptr<Handle, AvFree>;

/// Takes ownership of the result of a libav allocation. Throws std::bad_alloc if that is null.
template <typename Handle>
AvPtr<Handle> av_own(Handle* handle) {
  if (handle == nullptr) throw std::bad_alloc();
  return AvPtr<Handle>(handle);
}

/// Bytes that libav reads or writes through our own functions.
template <typename Read, typename Write, typename Seek>
AvPtr<AVIOContext> open_io(void* opaque, Read read, Write write, Seek seek) {
  constexpr int kBufferSize = 1 << 16;
  auto buffer = av_own(static_cast<unsigned char*>(av_malloc(kBufferSize)));
  const int writable = std::is_null_pointer_v<Write> ? 0 : 1;
  auto io =
      av_own(avio_alloc_context(buffer.get(), kBufferSize, writable, opaque, read, write, seek));
  io->buffer = buffer.release();
  return io;
}

/// Settings of an encoder or a muxer, by the names that the `ffmpeg` command gives them.
using AvSettings = std::map<std::string, std::string>;

/// Settings in the form that libav takes.
class AvDictionary {
 public:
  explicit AvDictionary(const AvSettings& settings) {
    for (const auto& [key, value] : settings) av_dict_set(&entries_, key.c_str(), value.c_str(), 0);
  }
  AvDictionary(const AvDictionary&) = delete;
  AvDictionary& operator=(const AvDictionary&) = delete;
  ~AvDictionary() { av_dict_free(&entries_); }

  AVDictionary** address() { return &entries_; }

 private:
  AVDictionary* entries_ = nullptr;
};

}  // namespace grasp

#pragma once

#include <exception>

#include "encode/files/output_file.h"
#include "encode/frame_sink.h"
#include "encode/video/libav.h"

namespace grasp {

/// A container with one video stream. Its bytes go through an OutputFile, so libav never sees the
/// path and cannot take it for a URL.
class Muxer {
 public:
  Muxer(const std::filesystem::path& path, const char* container);

  /// Before `start`.
  void add_chapter(const Chapter& chapter);
  /// Writes the header for what an opened encoder will produce.
  void start(const AVCodecContext& encoder, const AvSettings& settings);
  /// Writes a packet that is timed in the encoder's time base.
  void write(AVPacket& packet);
  /// Writes the trailer and commits the file.
  void finish();

  const OutputFile& file() const { return file_; }
  /// Throws an OutputError if `status`, from any libav call, or an earlier write is a failure.
  void check(int status) const;

 private:
  // FFmpeg 7 made the bytes that it hands to a writer const.
  using Written =
      std::conditional_t<(LIBAVFORMAT_VERSION_MAJOR < 61), std::uint8_t, const std::uint8_t>;

  template <typename Action>
  static int guarded(void* muxer, Action action) noexcept;
  static int on_write(void* muxer, Written* bytes, int size);
  static std::int64_t on_seek(void* muxer, std::int64_t offset, int whence);
  static int on_read_back(void* muxer, std::uint8_t* bytes, int size);
  static std::int64_t on_seek_back(void* muxer, std::int64_t offset, int whence);
  static int on_reopen(AVFormatContext* format, AVIOContext** io, const char* url, int flags,
                       AVDictionary** options);

  OutputFile file_;
  std::exception_ptr failure_;
  std::int64_t read_offset_ = 0;
  AVRational encoder_time_base_{};
  AvPtr<AVIOContext> writer_;
  AvPtr<AVIOContext> reader_;
  AvPtr<AVFormatContext> format_;
};

}  // namespace grasp

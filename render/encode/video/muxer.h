#pragma once

#include <exception>
#include <vector>

#include "encode/files/output_file.h"
#include "encode/frame_sink.h"
#include "encode/video/libav.h"

namespace grasp {

/// Writes a container with a video stream, and perhaps sound and subtitles. The bytes go through an
/// OutputFile, so libav never sees the path and cannot take it for a URL.
class Muxer {
 public:
  Muxer(const std::filesystem::path& path, const char* container);

  /// The title, the chapters and the streams must all be given before `start`.
  void set_title(const std::string& title);
  void add_chapter(const Chapter& chapter);
  /// Adds a stream whose packets are timed in `time_base`.
  AVStream& add_stream(AVRational time_base);
  /// Adds a stream for the packets of an opened encoder.
  AVStream& add_stream(const AVCodecContext& encoder);
  /// Sets the language of every stream so far, except the video. An empty code changes nothing.
  void set_language(const std::string& code);
  /// Writes the header.
  void start(const AvSettings& settings);
  void write(AVPacket& packet, const AVStream& stream);
  /// Hands an encoder a frame, or null to drain it, and returns the packets that are ready. Any
  /// thread may call this.
  std::vector<AvPtr<AVPacket>> encode(AVCodecContext& encoder, const AVFrame* frame) const;
  /// Writes the trailer. The file is then whole, but not yet committed.
  void finish();

  const OutputFile& file() const { return file_; }
  OutputFile& file() { return file_; }
  /// Throws OutputError if `status`, the result of a libav call, is a failure, or if an earlier
  /// write has failed.
  void check(int status) const;
  /// Like `check`, but looks only at `status`, and so may be called on any thread.
  void check_call(int status) const;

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
  /// For each stream, the time base of the packets that `write` is given.
  std::vector<AVRational> time_bases_;
  AvPtr<AVIOContext> writer_;
  AvPtr<AVIOContext> reader_;
  AvPtr<AVFormatContext> format_;
};

}  // namespace grasp

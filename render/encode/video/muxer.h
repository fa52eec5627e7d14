#pragma once

#include <exception>
#include <vector>

#include "encode/files/output_file.h"
#include "encode/frame_sink.h"
#include "encode/video/libav.h"

namespace grasp {

/// A container for a video stream, and perhaps others after it. Its bytes go through an OutputFile,
/// so libav never sees the path and cannot take it for a URL.
class Muxer {
 public:
  Muxer(const std::filesystem::path& path, const char* container);

  /// Before `start`.
  void set_title(const std::string& title);
  void add_chapter(const Chapter& chapter);
  /// Before `start` too. Packets for the stream are timed in `time_base`.
  AVStream& add_stream(AVRational time_base);
  /// The same for what an opened encoder will produce.
  AVStream& add_stream(const AVCodecContext& encoder);
  /// For all the streams so far but the video. An empty code leaves them undetermined.
  void set_language(const std::string& code);
  /// Writes the header.
  void start(const AvSettings& settings);
  void write(AVPacket& packet, const AVStream& stream);
  /// Hands an encoder a frame, or null to drain it, and returns what it gives. For any thread.
  std::vector<AvPtr<AVPacket>> encode(AVCodecContext& encoder, const AVFrame* frame) const;
  /// Writes the trailer. The file is then whole, but not yet committed.
  void finish();

  const OutputFile& file() const { return file_; }
  OutputFile& file() { return file_; }
  /// Throws an OutputError if `status`, from any libav call, or an earlier write is a failure.
  void check(int status) const;
  /// The same for `status` alone, on any thread.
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
  std::vector<AVRational> time_bases_;  ///< Of the packets for each stream.
  AvPtr<AVIOContext> writer_;
  AvPtr<AVIOContext> reader_;
  AvPtr<AVFormatContext> format_;
};

}  // namespace grasp

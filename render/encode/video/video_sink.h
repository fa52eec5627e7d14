#pragma once

#include <filesystem>
#include <functional>
#include <memory>

#include "encode/frame_sink.h"
#include "encode/video/language_code.h"
#include "encode/video/libav.h"

namespace grasp {

/// The settings in which one video format differs from another.
struct VideoSpec {
  const char* container = nullptr;
  const char* encoder = nullptr;
  AvSettings encoder_settings;
  std::function<AvSettings(bool seekable)> muxer_settings;  ///< May be empty.
  std::function<void(AVPacket&)> edit_packet;               ///< May be empty.
  bool alpha = false;
  const char* sound_encoder = nullptr;
  bool has_subtitles = false;
  LanguageCodes language_codes = LanguageCodes::Terminological;
};

/// A 4:2:0 film in limited-range BT.709 at a constant frame rate. Throws OutputError.
std::unique_ptr<FrameSink> open_video(const std::filesystem::path& path, const FilmFormat& format,
                                      const VideoSpec& spec);

}  // namespace grasp

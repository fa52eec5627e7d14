#pragma once

#include <functional>
#include <string>

// A libavcodec may be built without either of these encoders.

namespace grasp {

inline constexpr const char* kMp4Encoder = "libx264";
inline constexpr const char* kWebmEncoder = "libvpx-vp9";

/// An error message that says that `encoder` is missing, and which formats would work instead. With
/// `alpha`, the message names only formats that can be transparent.
std::string missing_encoder_cause(const char* encoder, bool alpha,
                                  const std::function<bool(const char*)>& has_encoder);

}  // namespace grasp

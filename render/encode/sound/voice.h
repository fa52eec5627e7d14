#pragma once

#include <string>

#include "encode/sound/sound.h"

namespace grasp {

/// The built-in voice stops after so many bytes of a line, which is about a minute.
constexpr std::size_t kLongestSpeech = 800;

/// Speaks a line in the built-in English voice, levelled. The voice speeds up, within a limit, if
/// the line would take longer than `seconds`.
Sound synthesise(const std::string& line, double seconds);

/// The sounds that the voice makes of a line, such as "pau t uw pau" for "two".
std::string phonemes_of(const std::string& line);

}  // namespace grasp

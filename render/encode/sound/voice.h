#pragma once

#include <string>

#include "encode/sound/sound.h"

namespace grasp {

/// The built-in voice stops after so many bytes of a line, which is about a minute.
constexpr std::size_t kLongestSpeech = 800;

/// A line in the built-in English voice, levelled. It is hurried if it would take over `seconds`.
Sound synthesise(const std::string& line, double seconds);

/// The sounds that the voice makes of a line, such as "pau t uw pau" for "two".
std::string phonemes_of(const std::string& line);

}  // namespace grasp

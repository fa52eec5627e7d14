#pragma once

#include <cstdint>
#include <memory>
#include <vector>

namespace grasp {

constexpr int kSampleRate = 48'000;

/// One channel of samples.
using Sound = std::vector<std::int16_t>;
using SoundPtr = std::shared_ptr<const Sound>;

/// Levelled speech starts with this many samples that come before its first loud one, and may hold
/// a soft sound such as f or th. They are played ahead of the line's time, and do not count in it.
constexpr int kLeadIn = kSampleRate * 75 / 1000;

inline double seconds_of_speech(const Sound& speech) {
  return speech.empty() ? 0 : static_cast<double>(speech.size() - kLeadIn) / kSampleRate;
}

/// A sound in a film.
struct Utterance {
  double start;  ///< In seconds.
  SoundPtr sound;
};

}  // namespace grasp

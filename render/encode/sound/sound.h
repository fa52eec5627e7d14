#pragma once

#include <cstdint>
#include <memory>
#include <vector>

namespace grasp {

constexpr int kSampleRate = 48'000;

/// One channel of samples.
using Sound = std::vector<std::int16_t>;
using SoundPtr = std::shared_ptr<const Sound>;

/// Levelled speech keeps this many samples before its first loud one, since they may hold a soft
/// sound such as f or th. The lead-in plays ahead of the line's time, and is not part of its
/// length.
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

#include "encode/sound/levelling.h"

#include <ebur128.h>

#include <algorithm>
#include <cmath>

namespace grasp {
namespace {

/// The target loudness in LUFS. One channel at this level is as loud as two at -16, which is usual
/// for speech online.
constexpr double kLoudness = -19;
/// A gain of 16 (24 dB) lifts the quietest usable voice, and leaves the hiss of a muted microphone
/// faint.
constexpr double kMostGain = 16;
/// A sample above this level is compressed smoothly, so that peaks are not clipped.
constexpr double kKnee = 0.7;
/// Speech starts and ends where it passes this share of full scale.
constexpr double kAudible = 0.02;
constexpr std::ptrdiff_t kOnset = kSampleRate / 200;
constexpr std::ptrdiff_t kTail = kSampleRate / 12;

/// The loudness by EBU R 128. The meter needs 0.4 s of sound, so a shorter sound is repeated.
double loudness_of(const std::vector<float>& samples) {
  const auto destroy = [](ebur128_state* state) { ebur128_destroy(&state); };
  const std::unique_ptr<ebur128_state, decltype(destroy)> meter(
      ebur128_init(1, kSampleRate, EBUR128_MODE_I), destroy);
  if (!meter) throw std::bad_alloc();
  for (std::size_t count = 0; count < kSampleRate / 2; count += samples.size())
    ebur128_add_frames_float(meter.get(), samples.data(), samples.size());
  double loudness = -HUGE_VAL;
  ebur128_loudness_global(meter.get(), &loudness);
  return loudness;
}

std::int16_t limited(double sample) {
  const double size = std::abs(sample);
  const double soft =
      size <= kKnee ? size : kKnee + (1 - kKnee) * std::tanh((size - kKnee) / (1 - kKnee));
  return static_cast<std::int16_t>(std::lround(std::copysign(soft, sample) * INT16_MAX));
}

}  // namespace

Sound levelled(std::vector<float> samples) {
  std::ranges::replace_if(
      samples, [](float sample) { return !std::isfinite(sample); }, 0.0F);
  const double loudness = samples.empty() ? -HUGE_VAL : loudness_of(samples);
  if (!std::isfinite(loudness)) return {};
  const double gain = std::pow(10, (kLoudness - loudness) / 20);
  const auto is_audible = [&](float sample) { return std::abs(sample) * gain > kAudible; };
  const auto first = std::ranges::find_if(samples, is_audible);
  const auto end = std::find_if(samples.rbegin(), samples.rend(), is_audible).base();
  if (first >= end) return {};
  const auto onset = first - std::min(kOnset, first - samples.begin());
  const std::ptrdiff_t lead_in = std::min<std::ptrdiff_t>(kLeadIn, onset - samples.begin());
  Sound sound(kLeadIn - lead_in);
  std::transform(onset - lead_in, end + std::min(kTail, samples.end() - end),
                 std::back_inserter(sound),
                 [&](float sample) { return limited(sample * std::min(gain, kMostGain)); });
  return sound;
}

}  // namespace grasp

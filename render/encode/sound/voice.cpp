#include "encode/sound/voice.h"

#include <flite/flite.h>

#include <cstdlib>
#include <cstring>

#include "encode/sound/levelling.h"
#include "encode/sound/resampler.h"

// Flite has no header for these two.
extern "C" cst_voice* register_cmu_us_slt(const char* folder);
extern "C" cst_utterance* utt_synth_text2segs(cst_utterance* utterance);

namespace grasp {
namespace {

cst_voice* built_in_voice() {
  static cst_voice* const voice = (flite_init(), register_cmu_us_slt(nullptr));
  return voice;
}

/// Reduces a line to short tokens of letters, digits and plain punctuation. Flite does not check
/// its input: it overruns a buffer on a token that ends in some 300 marks, recurses once for each
/// character of a token, and reads out of bounds on odd sums of money, ranges and weights.
std::string safe_for_flite(std::string_view line) {
  constexpr std::size_t kLongestToken = 48;
  constexpr std::string_view kPunctuation = "\"'`.,:;!?()[]{}";
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  std::string text;
  std::size_t length = 0;  // The length of the last token.
  char last = ' ';
  for (const char letter : line.substr(0, kLongestSpeech)) {
    if (letter == ',' && last == ',') continue;
    const bool is_safe = is_letter(letter) || (letter >= '0' && letter <= '9') ||
                         kPunctuation.find(letter) != std::string_view::npos ||
                         (letter == '-' && is_letter(last));
    if (length == kLongestToken) text += ' ';
    length = is_safe ? length % kLongestToken + 1 : 0;
    last = is_safe ? letter : ' ';
    text += last;
  }
  return text;
}

Sound speak_at(const std::string& line, double stretch) {
  cst_voice* const voice = built_in_voice();
  flite_feat_set_float(voice->features, "duration_stretch", static_cast<float>(stretch));
  // The voice draws its breath noise from rand, and a line must not depend on those before it.
  std::srand(1);
  const std::unique_ptr<cst_wave, void (*)(cst_wave*)> wave(
      flite_text_to_wave(safe_for_flite(line).c_str(), voice), delete_wave);
  if (!wave || wave->num_samples == 0) return {};
  const AvPtr<AVFrame> frame = av_own(av_frame_alloc());
  av_channel_layout_default(&frame->ch_layout, 1);
  frame->format = AV_SAMPLE_FMT_S16;
  frame->sample_rate = wave->sample_rate;
  frame->nb_samples = wave->num_samples;
  if (av_frame_get_buffer(frame.get(), 0) < 0) throw std::bad_alloc();
  std::memcpy(frame->data[0], wave->samples,
              sizeof(short) * static_cast<std::size_t>(wave->num_samples));
  Resampler resampler;
  resampler.add(*frame);
  return levelled(resampler.finish());
}

}  // namespace

Sound synthesise(const std::string& line, double seconds) {
  constexpr double kMostHaste = 0.7;
  Sound sound = speak_at(line, 1);
  if (seconds_of_speech(sound) <= seconds) return sound;
  return speak_at(line, std::max(0.97 * seconds / seconds_of_speech(sound), kMostHaste));
}

std::string phonemes_of(const std::string& line) {
  const std::unique_ptr<cst_utterance, void (*)(cst_utterance*)> utterance(new_utterance(),
                                                                           delete_utterance);
  utt_set_input_text(utterance.get(), safe_for_flite(line).c_str());
  utt_synth_text2segs(utt_init(utterance.get(), built_in_voice()));
  std::string phonemes;
  for (const cst_item* segment = relation_head(utt_relation(utterance.get(), "Segment"));
       segment != nullptr; segment = item_next(segment))
    phonemes += (phonemes.empty() ? "" : " ") + std::string(item_feat_string(segment, "name"));
  return phonemes;
}

}  // namespace grasp

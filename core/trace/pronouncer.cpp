#include "trace/pronouncer.h"

#include <cctype>

#include "trace/phrasing.h"
#include "words/speech.h"

namespace grasp {
namespace {

/// The words of a name, less the case and the spaces that cannot be heard.
std::string sound_of_name(const std::string& name) {
  std::string sound;
  for (const unsigned char letter : speak_name(name, Marks::Unusual)) {
    if (letter != ' ') sound += static_cast<char>(letter < 0x80 ? std::tolower(letter) : letter);
  }
  return sound;
}

std::string exact_line(const std::vector<Caption>& captions, const NameSpeaker& speak) {
  std::string line;
  for (Caption caption : captions) {
    for (Phrase& phrase : caption) {
      if (phrase.is_code) phrase = {speak_code_exactly(phrase.text, speak, phrase.is_described)};
    }
    line += (line.empty() ? "" : ". ") + spoken_text(caption);
  }
  return line;
}

}  // namespace

void Pronouncer::learn(const std::vector<Caption>& captions) {
  exact_line(captions, [&](const std::string& name) {
    names_by_sound_[sound_of_name(name)].insert(name);
    return name;
  });
}

Respelling Pronouncer::say(const std::vector<Caption>& captions) const {
  return respell(exact_line(captions, [&](const std::string& name) {
    const auto alike = names_by_sound_.find(sound_of_name(name));
    const bool is_ambiguous = alike != names_by_sound_.end() && alike->second.size() > 1;
    return speak_name(name, is_ambiguous ? Marks::All : Marks::Unusual);
  }));
}

}  // namespace grasp

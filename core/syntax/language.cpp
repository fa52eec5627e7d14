#include "syntax/language.h"

namespace grasp {

std::string language_of(const Source& source) {
  const std::string_view text = source.text;
  return text.starts_with("#lang ") ? std::string(text.substr(6, text.find('\n') - 6)) : "";
}

}  // namespace grasp

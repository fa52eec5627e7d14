#pragma once

#include <cstdint>
#include <string>

namespace grasp {

/// ISO 639-2 has two codes for some languages. German is "deu" in an MP4, and "ger" in a WebM.
enum class LanguageCodes : std::uint8_t { Terminological, Bibliographic };

/// The three-letter code for a tag such as "pt-BR", or empty if there is none.
std::string language_code(const std::string& tag, LanguageCodes codes);

}  // namespace grasp

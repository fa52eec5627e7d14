#include "encode/video/language_code.h"

#include <unicode/uloc.h>

#include <map>
#include <string_view>

namespace grasp {

std::string language_code(const std::string& tag, LanguageCodes codes) {
  // ICU has only the terminological codes.
  static const std::map<std::string_view, std::string_view> bibliographic{
      {"bod", "tib"}, {"ces", "cze"}, {"cym", "wel"}, {"deu", "ger"}, {"ell", "gre"},
      {"eus", "baq"}, {"fas", "per"}, {"fra", "fre"}, {"hye", "arm"}, {"isl", "ice"},
      {"kat", "geo"}, {"mkd", "mac"}, {"mri", "mao"}, {"msa", "may"}, {"mya", "bur"},
      {"nld", "dut"}, {"ron", "rum"}, {"slk", "slo"}, {"sqi", "alb"}, {"zho", "chi"}};
  const std::string_view code = uloc_getISO3Language(tag.c_str());
  const auto other = bibliographic.find(code);
  const bool takes_other = codes == LanguageCodes::Bibliographic && other != bibliographic.end();
  return std::string(takes_other ? other->second : code);
}

}  // namespace grasp

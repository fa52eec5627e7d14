#include "syntax/reading/language.h"

#include "syntax/reading/foreign.h"
#include "syntax/reading/lexer.h"
#include "syntax/reading/reader.h"
#include "syntax/spelling/atoms.h"
#include "syntax/unicode.h"

namespace grasp {

std::string language_of(const Source& source) {
  Lexer lexer(SourcePtr(SourcePtr(), &source), 0, false);  // The pointer does not own the source.
  try {
    while (lexer.next().type == TokenType::Comment) {
    }
  } catch (const SourceError&) {
    // Reading the source reports this error later. The language found so far may help to explain
    // it.
  }
  return lexer.language();
}

std::vector<std::string> teachpacks_of(const Source& source) {
  const std::string_view text = source.text;
  const std::size_t start = text.find("(teachpacks ", text.find("#reader"));
  if (start == std::string_view::npos || language_of(source).empty()) return {};
  const std::string list(text.substr(start, bracketed_size(text.substr(start))));
  std::vector<std::string> names;
  try {
    // Each teachpack is like `(lib "image.rkt" "teachpack" "2htdp")`, with the file before its
    // folders.
    for (const Term& term : read_all(std::make_shared<const Source>(Source{"", list}))) {
      for (NodeId node = 0; node < term.size(); ++node) {
        if (term[node].kind != Kind::String) continue;
        const std::string word = to_utf8(string_content(term[node].text));
        if (term[node - 1].kind != Kind::String) {
          names.push_back(word.substr(0, word.rfind('.')));
        } else if (word != "teachpack") {
          names.back().insert(names.back().rfind('/') + 1, word + "/");
        }
      }
    }
  } catch (const SourceError&) {
    return {};
  }
  return names;
}

}  // namespace grasp

#include "syntax/reading/language.h"

#include "syntax/reading/lexer.h"

namespace grasp {

std::string language_of(const Source& source) {
  Lexer lexer(SourcePtr(SourcePtr(), &source), 0, false);  // Borrowed for this call only.
  try {
    while (lexer.next().type == TokenType::Comment) {
    }
  } catch (const SourceError&) {
    // Reading the source reports it, and the language may be what explains it.
  }
  return lexer.language();
}

}  // namespace grasp

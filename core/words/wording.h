#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/source.h"

namespace grasp {

// The wording of a film. Code writes each sentence in English and passes it through `worded`, which
// returns a course's own version if there is one. english.toml lists all the sentences under stable
// keys.

/// The text of english.toml.
std::string_view wording_template();

/// Sets the wording for the whole process from a file. Null restores English. Returns a warning for
/// each unknown key. Throws SourceError.
std::vector<SourceError> set_wording(const SourcePtr& file);
bool is_worded_in_english();
/// A tag such as "de" or "pt-BR".
const std::string& wording_language();
/// How many sentences of a section of english.toml the current wording leaves in English.
std::size_t count_unworded(std::string_view section);

/// The current wording of a sentence, with its blanks, such as `{count}`, still in it.
std::string_view worded(std::string_view english);
/// The names of a sentence's blanks, each with the text that `worded` fills in.
using WordBlanks = std::initializer_list<std::pair<std::string_view, std::string>>;
std::string worded(std::string_view english, WordBlanks blanks);
/// Words the singular or the plural sentence, as `count` requires, and fills in `{count}`.
std::string counted(std::size_t count, std::string_view one, std::string_view several);

/// How a name, or a call of it, is said aloud. Empty if the name has no special wording.
std::string_view spoken_name(const std::string& name);
std::string_view spoken_call(const std::string& name);

/// Receives a run of words, or the name of a blank. `split_at_blanks` visits them in order.
using PartVisitor = std::function<void(std::string_view)>;
void split_at_blanks(std::string_view sentence, const PartVisitor& words, const PartVisitor& blank);

}  // namespace grasp

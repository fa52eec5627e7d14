#pragma once

#include <functional>

#include "trace/trace.h"
#include "words/wording.h"

namespace grasp {

/// A caption has room for about this many characters of any one piece of code.
constexpr std::size_t kLongestCode = 28;

/// A subterm on one line, cut short, with its drawings. An atom keeps its colour.
Phrase quote(const Term& term, NodeId node = 0, std::size_t most = kLongestCode);

/// A sentence in the course's wording, with its blanks filled in.
Caption phrased(std::string_view english, const std::function<Caption(std::string_view)>& blank);
using CaptionBlanks = std::initializer_list<std::pair<std::string_view, Caption>>;
Caption phrased(std::string_view english, CaptionBlanks blanks = {});

inline Caption figure_of(std::size_t count) { return {{std::to_string(count)}}; }

/// Lists `count` items as "a, b and c", or a long list as "a, b, c and 5 more".
Caption listed(std::size_t count, const std::function<Caption(std::size_t)>& item);

std::string plain_text(const Caption& caption);
/// The caption as it is said aloud.
std::string spoken_text(const Caption& caption);

}  // namespace grasp

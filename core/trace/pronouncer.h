#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "trace/trace.h"
#include "words/respelling.h"

namespace grasp {

/// Makes the text that the built-in voice is given for captions. Recordings are named after
/// `spoken_text` and not after this text, so this text is free to improve.
class Pronouncer {
 public:
  /// Notes the names in some captions. Names that would sound alike, such as `empty` and `empty?`,
  /// are then said with all their marks.
  void learn(const std::vector<Caption>& captions);
  Respelling say(const std::vector<Caption>& captions) const;

 private:
  std::map<std::string, std::set<std::string>> names_by_sound_;
};

}  // namespace grasp

#include "program/vocabulary.h"

#include <filesystem>

#include "program/source_finder.h"
#include "syntax/spelling/atoms.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

bool is_symbol(const Term& term, NodeId node, std::string_view name) {
  return term[node].kind == Kind::Symbol && term[node].text == name;
}

/// Reads each source that the program can reach, once.
class VocabularyCollector {
 public:
  explicit VocabularyCollector(const Program& program)
      : settings_(program.settings), pending_{program.file, program.expression, program.companion} {
    // A file counts as an input only when it is really loaded.
    settings_.on_load = [](const std::string&) {};
  }

  std::optional<Vocabulary> run() {
    while (!pending_.empty()) {
      const SourcePtr source = std::move(pending_.back());
      pending_.pop_back();
      if (source) take_in(source);
    }
    return computes_load_ ? std::nullopt : std::optional(std::move(names_));
  }

 private:
  void take_in(const SourcePtr& source) {
    std::vector<Term> forms;
    try {
      forms = read_all(source, settings_.reading);
    } catch (const SourceError&) {
      return;
    }
    for (const Term& form : forms) {
      note_definition(form);
      for (NodeId node = 0; node < form.size(); ++node) {
        if (form[node].kind != Kind::Symbol) continue;
        names_.used.insert(symbol_content(form[node].text));
        if (is_symbol(form, node, "load")) follow_load(form, node, source);
      }
      const NodeId head = form.at({0});
      if (head == kNoNode || !names_libraries(form[head].text)) continue;
      for (const Node& node : form.nodes) follow(node, source);
    }
  }

  void note_definition(const Term& form) {
    NodeId name = form.at({1});
    if (name == kNoNode || !is_symbol(form, form.at({0}), "define")) return;
    while (form[name].kind == Kind::List && form[name].size > 1) ++name;
    if (form[name].kind == Kind::Symbol) names_.defined.insert(symbol_content(form[name].text));
  }

  /// Any use of `load` but a call with a literal name could load anything.
  void follow_load(const Term& form, NodeId load, const SourcePtr& source) {
    const NodeId call = form[load].parent;
    const NodeId file = load + 1;
    if (call == load - 1 && file < form.size() && form[file].kind == Kind::String)
      return follow(form[file], source);
    computes_load_ = true;
  }

  void follow(const Node& file, const SourcePtr& from) {
    if (file.kind != Kind::String) return;
    try {
      const std::filesystem::path path =
          find_source(to_utf8(string_content(file.text)), {from}, settings_);
      std::error_code ignored;
      if (seen_.insert(std::filesystem::canonical(path, ignored)).second)
        pending_.push_back(read_found_source(path, settings_));
    } catch (const std::runtime_error&) {
      return;
    }
  }

  Settings settings_;
  std::vector<SourcePtr> pending_;
  std::set<std::filesystem::path> seen_;
  Vocabulary names_;
  bool computes_load_ = false;
};

}  // namespace

bool Vocabulary::takes_from_library(std::string_view name) const {
  return (used.contains(name) && !defined.contains(name)) ||
         used.contains(std::string(kLibraryPrefix).append(name));
}

std::optional<Vocabulary> vocabulary_of(const Program& program) {
  return VocabularyCollector(program).run();
}

}  // namespace grasp

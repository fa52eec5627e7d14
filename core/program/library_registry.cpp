#include "program/library_registry.h"

#include <algorithm>
#include <stdexcept>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "program/library.h"
#include "program/native_modules.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// Other names of the files in dialects/.
constexpr std::pair<std::string_view, std::string_view> kOtherNames[] = {
    {"scheme", "racket"},
    {"scheme/base", "racket/base"},
    {"scheme/list", "racket/list"},
    {"scheme/match", "racket/match"},
    {"mzscheme", "racket"},
    {"eopl/eopl", "eopl"},
    {"mzlib/pretty", "racket/pretty"},
    {"mzlib/trace", "racket/trace"},
    {"rackunit/text-ui", "rackunit"},
    {"lang/htdp-beginner", "htdp/bsl"},
    {"lang/htdp-beginner-abbr", "htdp/bsl+"},
    {"lang/htdp-intermediate", "htdp/isl"},
    {"lang/htdp-intermediate-lambda", "htdp/isl+"},
    {"lang/htdp-advanced", "htdp/asl"},
    {"test-engine/racket-tests", "htdp/testing"},
    {"planet soegaard/sicp:2:1/sicp", "sicp-pict"},
    {"simply-scheme", "simply"},
    {"planet dyoo/simply-scheme", "simply"},
    {"planet dyoo/simply-scheme:2", "simply"},
};

constexpr std::pair<std::string_view, bool Dialect::*> kTraits[] = {
    {"exact-decimals", &Dialect::exact_decimals},
    {"racket-notation", &Dialect::racket_notation},
    {"boolean-tests", &Dialect::boolean_tests},
    {"equal-lengths", &Dialect::equal_lengths},
    {"single-definitions", &Dialect::single_definitions},
    {"modules", &Dialect::modules},
    {"keywords", &Dialect::keywords},
    {"opaque-structures", &Dialect::opaque_structures},
    {"case-uses-equal", &Dialect::case_uses_equal},
    {"one-strings", &Dialect::one_strings},
    {"interned-strings", &Dialect::interned_strings},
    {"by-need", &Dialect::by_need},
    {"language", &Dialect::is_language},
};

std::string_view file_for(std::string_view name) {
  if (name.starts_with("teachpack/")) name.remove_prefix(name.find('/') + 1);
  for (const auto& [other, file] : kOtherNames) {
    if (name == other) return file;
  }
  return name;
}

std::vector<std::string> words_of(const Code& form) {
  std::vector<std::string> words;
  for (const Item& item : form.from(1)) words.push_back(item->id.name->text);
  return words;
}

void set_trait(const std::string& name, Dialect& dialect) {
  if (name == "consed-lists" || name == "listed-lists") {
    dialect.lists = name == "consed-lists" ? Dialect::Lists::Consed : Dialect::Lists::Listed;
    return;
  }
  for (const auto& [word, trait] : kTraits) {
    if (word != name) continue;
    dialect.*trait = true;
    return;
  }
  throw std::logic_error("a library names an unknown trait: " + name);
}

void extend_library(Library& library, const Library& other) {
  for (const auto& [name, meaning] : other.exports) library.exports[name] = meaning;
  for (const auto& [word, trait] : kTraits) library.dialect.*trait |= other.dialect.*trait;
  library.dialect.lists = std::max(library.dialect.lists, other.dialect.lists);
  library.levels.insert(library.levels.end(), other.levels.begin(), other.levels.end());
}

/// A value that takes no step to look up, and is spelled as its name wherever it goes.
Value named_constant(const Name* name, const Code& literal) {
  auto* spelling = make<Code>(Code::Tag::Constant);
  spelling->text = name->text;
  spelling->datum = datum_of(literal);
  spelling->datum->written = spelling;
  return spelling->datum;
}

LanguageLevel level_of(const Code& form) {
  LanguageLevel level{static_cast<int>(as<Fixnum>(form[1].datum)->value),
                      to_utf8(as<String>(form[2].datum)->text)};
  for (const Item& name : form.from(3)) level.names.push_back(name->id.name);
  return level;
}

}  // namespace

Exports Library::public_exports() const {
  Exports offered = exports;
  std::erase_if(offered, [](const auto& entry) { return entry.first.starts_with('%'); });
  return offered;
}

const Library* LibraryRegistry::find(std::string_view name) {
  name = file_for(name);
  if (const auto known = libraries_.find(name); known != libraries_.end()) return &known->second;
  const std::string_view text = dialect_text(name);
  if (text.empty()) return nullptr;
  Library& library = libraries_[std::string(name)];
  TopLevel& top_level = *interpreter_.new_top_level(true);
  top_level.dialect.keywords = true;
  import_into(top_level, {});
  for (const Term& term :
       read_all(std::make_shared<const Source>(Source{std::string(name), std::string(text)})))
    run_library_form(*code_of(term, nullptr), library, top_level);
  top_level.dialect.by_need = library.dialect.by_need;
  for (const auto& [word, meaning] : bindings_of(top_level)) library.exports[word] = meaning;
  return &library;
}

const Library* LibraryRegistry::find_language(std::string_view name) {
  // Scheme's whole library is always visible, so `racket/base` may as well be all of `racket`.
  const Library* library = find(file_for(name) == "racket/base" ? "racket" : name);
  return library != nullptr && library->dialect.is_language ? library : nullptr;
}

void LibraryRegistry::run_library_form(const Code& form, Library& library, TopLevel& top_level) {
  const std::string& head = form[0].id.name->text;
  if (head == "use" || head == "extend") {
    // `words_of` copies the names, since loading a library may collect garbage and `form` is not
    // rooted.
    for (const std::string& name : words_of(form)) {
      const Library& other = *find(name);
      import_into(top_level, other.exports);
      if (head == "extend") extend_library(library, other);
    }
  } else if (head == "native") {
    for (const std::string& name : words_of(form))
      add_native_module(*std::ranges::find(native_modules(), name, &NativeModule::name), top_level);
  } else if (head == "traits") {
    for (const std::string& name : words_of(form)) set_trait(name, library.dialect);
  } else if (head == "constant") {
    top_level.declare(form[1].id) = named_constant(form[1].id.name, form[2]);
  } else if (head == "alias") {
    Value meaning = meaning_of(form[2], &top_level);
    top_level.declare(form[1].id) = meaning;
  } else if (head == "level") {
    library.levels.push_back(level_of(form));
  } else if (head == "rank") {
    library.rank = static_cast<int>(as<Fixnum>(form[1].datum)->value);
  } else {
    // No fuel is counted, so a library loads however small --fuel is.
    for (Machine machine(interpreter_, &form, &top_level); !machine.done();) machine.step();
  }
}

}  // namespace grasp

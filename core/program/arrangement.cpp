#include "program/arrangement.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "eval/scan.h"
#include "eval/scoping.h"

namespace grasp {
namespace {

using Forms = std::vector<const Code*>;

Forms names_defined_by(const Code& form, TopLevel& top) {
  Forms names;
  declarations(form, &top, names);
  return names;
}

/// The names that a file defines, including those whose definitions have not run yet.
class OwnNames {
 public:
  OwnNames(const Forms& forms, TopLevel& top) : top_(top) {
    for (const Code* form : forms) {
      for (const Code* name : names_defined_by(*form, top)) names_.insert(name->id.name);
    }
  }

  bool has(const Name* name) const {
    return names_.contains(name) || locate({name}, &top_).env == &top_;
  }
  /// Whether the form starts with one of the words, and the file has not redefined that word.
  bool calls(const Code* form, std::initializer_list<std::string_view> words) const {
    if (!form->is_proper() || form->size() == 0 || !(*form)[0].is_identifier()) return false;
    const Name* head = (*form)[0].id.name;
    return std::ranges::count(words, head->text) > 0 && !has(head);
  }

 private:
  TopLevel& top_;
  std::set<const Name*> names_;
};

const Code* library_form(std::string_view keyword, std::vector<Item> items, const Place& place,
                         TopLevel& top) {
  const Code* form =
      headed(constant(top.interpreter->library_value(keyword)), std::move(items), place);
  top.interpreter->keep(*form);
  return form;
}

/// Moves the bodies of the submodules that Racket's tools run, `main` and `test`, after the file's
/// other forms. A submodule that would redefine a name of the file gets its own scope.
void open_submodules(Forms& forms, const OwnNames& own, TopLevel& top, Purpose purpose) {
  Forms later;
  std::erase_if(forms, [&](const Code* form) {
    if (!own.calls(form, {"module+", "module*", "module"})) return false;
    const std::size_t first = (*form)[0].is_named("module+") ? 2 : 3;
    if (purpose == Purpose::Import || form->size() <= first ||
        !((*form)[1].is_named("main") || (*form)[1].is_named("test")))
      return true;
    std::vector<Item> body{{list_code({}, form->place)}};
    bool shadows = false;
    for (const Item& item : form->from(first)) {
      own.calls(item.code, {"require"}) ? later.push_back(item.code) : body.push_back(item);
      for (const Code* name : names_defined_by(*item, top))
        shadows = shadows || own.has(name->id.name);
    }
    if (shadows) later.push_back(library_form("let", body, form->place, top));
    for (std::size_t i = 1; !shadows && i < body.size(); ++i) later.push_back(body[i].code);
    return true;
  });
  forms.insert(forms.end(), later.begin(), later.end());
}

/// Moves each signature, which is written before its definition, to just after the definition.
void move_signatures(Forms& forms, const OwnNames& own, TopLevel& top) {
  for (std::size_t at = forms.size(); at-- > 0;) {
    if (!own.calls(forms[at], {":"}) || forms[at]->size() != 3) continue;
    const auto signature = forms.begin() + static_cast<std::ptrdiff_t>(at);
    const auto definition = std::find_if(signature, forms.end(), [&](const Code* form) {
      return std::ranges::count(names_defined_by(*form, top), (**signature)[1].id, &Code::id) > 0;
    });
    if (definition != forms.end()) std::rotate(signature, signature + 1, definition + 1);
  }
}

/// Puts an error in the place of each second definition of a name.
void refuse_redefinitions(Forms& forms, TopLevel& top) {
  std::set<const Name*> defined;
  for (const Code*& form : forms) {
    for (const Code* name : names_defined_by(*form, top)) {
      // Structures always define setters here. At a level without setters, a program may define
      // those names itself.
      if (name->id.name->text.ends_with('!') || defined.insert(name->id.name).second) continue;
      Value cause = string_from_utf8(name->id.name->text +
                                     " is defined already, and a name is defined only once");
      form = library_form("error", {{constant(cause)}}, form->place, top);
      break;
    }
  }
}

const Code* find_code(const Code& code, const std::function<bool(const Code&)>& wanted) {
  if (wanted(code)) return &code;
  for (const Item& item : code.items) {
    if (const Code* found = find_code(*item, wanted)) return found;
  }
  return nullptr;
}

/// The global names that a form uses, each with one of its uses. A quoted list counts as a name
/// too.
std::vector<std::pair<const Name*, const Code*>> features_of(const Code& form, TopLevel& top) {
  // Every level can define a function with `lambda`.
  const bool defines_lambda = form.size() == 3 && form[1].is_identifier() && form[2].size() > 0 &&
                              form[2][0].is_named("lambda");
  const auto quotes_list = [](const Code& code) {
    return code.size() == 2 && code[0].is_named("quote") && code[1].size() > 0;
  };
  std::vector<const Name*> names = find_globals(form, &top);
  std::ranges::sort(names, {}, &Name::index);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  std::vector<std::pair<const Name*, const Code*>> features;
  for (const Name* name : names) {
    const bool quotes = name->text == "quote";
    const Code* use = find_code(form, [&](const Code& code) {
      return quotes ? quotes_list(code) : code.is_named(name->text);
    });
    if (use != nullptr && !(defines_lambda && use == &form[2][0]))
      features.emplace_back(quotes ? intern("a quoted list") : name, use);
  }
  return features;
}

}  // namespace

bool is_module_form(const Code& code) {
  return code.is_proper() && code.size() >= 3 && code[0].is_named("module") &&
         code[1].is_identifier();
}

void arrange(std::vector<const Code*>& forms, TopLevel& top, Purpose purpose) {
  const OwnNames own(forms, top);
  const auto is_exit = [&](const Code* form) { return own.calls(form, {"exit"}); };
  forms.erase(std::ranges::find_if(forms, is_exit), forms.end());
  if (top.dialect.modules) {
    open_submodules(forms, own, top, purpose);
    std::stable_partition(forms.begin(), forms.end(), [&](const Code* form) {
      return own.calls(form, {"require", "#%require"});
    });
    move_signatures(forms, own, top);
  }
  if (top.dialect.single_definitions) refuse_redefinitions(forms, top);
  // HtDP's checks may be written before the code that they test, so they run last.
  const auto checks = std::stable_partition(forms.begin(), forms.end(), [&](const Code* form) {
    return !own.calls(form, {"check-expect", "check-within", "check-error", "check-satisfied",
                             "check-member-of", "check-range", "check-random"});
  });
  if (purpose == Purpose::Import) forms.erase(checks, forms.end());
}

void warn_of_later_levels(const std::vector<const Code*>& forms, const Library& language,
                          TopLevel& top) {
  if (language.levels.empty()) return;
  const OwnNames own(forms, top);
  std::set<const Name*> told;
  for (const Code* form : forms) {
    for (const auto& [name, use] : features_of(*form, top)) {
      for (const LanguageLevel& level : language.levels) {
        if (level.rank <= language.rank || std::ranges::count(level.names, name) == 0 ||
            own.has(name) || !told.insert(name).second)
          continue;
        top.interpreter->warn(use->place,
                              fmt::format("{} is not in this file's language: it comes with {}",
                                          name->text, level.title));
      }
    }
  }
}

}  // namespace grasp

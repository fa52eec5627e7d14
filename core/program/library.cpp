#include "program/library.h"

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/control.h"
#include "eval/rules/table_shortcuts.h"
#include "eval/rules/tables.h"
#include "eval/scoping.h"
#include "program/loader.h"
#include "program/native_modules.h"

namespace grasp {
namespace {

void add_keywords(std::span<const Form> forms, Environment& library) {
  while (!forms.empty()) {
    std::size_t count = 1;
    while (count < forms.size() && forms[count].keyword == forms[0].keyword) ++count;
    library.declare({intern(forms[0].keyword)}) = make<Keyword>(forms.first(count));
    forms = forms.subspan(count);
  }
}

/// The forms and procedures of Scheme itself that are written in C++.
std::vector<NativeModule> scheme_native_modules() {
  std::vector<NativeModule> all;
  for (const auto forms : form_tables()) all.push_back({.forms = forms});
  for (const Family& family : primitive_families()) all.push_back({.family = family});
  for (const auto rewriters :
       {higher_order_rewriters(), error_rewriters(), loader_rewriters(), continuation_rewriters(),
        promise_rewriters(), parameter_rewriters(), backtracking_rewriters(),
        evaluation_rewriters(), drawing_rewriters()})
    all.push_back({.rewriters = rewriters});
  return all;
}

}  // namespace

void add_native_module(const NativeModule& native_module, Environment& top_level) {
  add_keywords(native_module.forms, top_level);
  for (const PrimitiveSpec& spec : native_module.family.primitives)
    top_level.declare({intern(spec.name)}) = make<Primitive>(spec, native_module.family);
  for (const RewriterSpec& spec : native_module.rewriters)
    top_level.declare({intern(spec.name)}) = make<Primitive>(spec);
}

TopLevel* make_library() {
  auto* library = make<TopLevel>(nullptr, true);
  for (const NativeModule& native_module : scheme_native_modules())
    add_native_module(native_module, *library);
  define_ports(*library);
  return library;
}

void load_prelude(Interpreter& interpreter, Environment& library) {
  static const std::vector<Term> terms =
      read_all(std::make_shared<const Source>(Source{"prelude", std::string(prelude_text())}));
  for (const Term& term : terms) {
    const Code* form = code_of(term, nullptr);
    std::vector<const Code*> names;
    declarations(*form, &library, names);
    auto* primitive = names.empty() ? nullptr : as<Primitive>(library.declare(names[0]->id));
    // A definition whose value takes no step is done as soon as its machine is made.
    const Machine machine(interpreter, form, &library);
    if (primitive == nullptr) continue;
    Value& meaning = library.declare(names[0]->id);
    primitive->sources.push_back(as<Cell>(meaning)->value);
    meaning = primitive;
  }
  set_table_shortcuts(library);
}

std::vector<std::pair<std::string_view, std::string_view>> library_rules() {
  std::vector<std::pair<std::string_view, std::string_view>> rules;
  for (const Form& form : {kCallForm, kLookupForm, kBlockForm, kMacroForm}) {
    rules.emplace_back(form.rule.name, form.group);
  }
  std::vector<NativeModule> all = scheme_native_modules();
  all.insert(all.end(), native_modules().begin(), native_modules().end());
  for (const NativeModule& native_module : all) {
    for (const Form& form : native_module.forms) rules.emplace_back(form.rule.name, form.group);
    rules.emplace_back(kPrimitiveRule.name, native_module.family.name);
    for (const RewriterSpec& spec : native_module.rewriters)
      rules.emplace_back(spec.rule.name, spec.group);
  }
  return rules;
}

}  // namespace grasp

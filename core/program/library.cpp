#include "program/library.h"

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/control.h"
#include "eval/rules/tables.h"
#include "eval/scoping.h"
#include "program/loader.h"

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

std::vector<std::span<const RewriterSpec>> rewriter_tables() {
  return {higher_order_rewriters(), error_rewriters(),     loader_rewriters(),
          continuation_rewriters(), promise_rewriters(),   parameter_rewriters(),
          backtracking_rewriters(), evaluation_rewriters()};
}

}  // namespace

Environment* make_library() {
  auto* library = make<Environment>(nullptr);
  library->is_table = true;
  for (const auto forms : form_tables()) add_keywords(forms, *library);
  for (const Family& family : primitive_families()) {
    for (const PrimitiveSpec& spec : family.primitives) {
      library->declare({intern(spec.name)}) = make<Primitive>(spec, family);
    }
  }
  for (const auto rewriters : rewriter_tables()) {
    for (const RewriterSpec& spec : rewriters) {
      library->declare({intern(spec.name)}) = make<Primitive>(spec);
    }
  }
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
}

void adopt_dialect(std::string_view language, Environment& library) {
  const std::string prefix = std::string(language.substr(0, language.find('/'))) + '/';
  std::vector<Cell*> cells;
  for (const Binding& binding : library.bindings) {
    auto* cell = as<Cell>(binding.meaning);
    if (cell != nullptr && prefix.size() > 1 && cell->name->text.starts_with(prefix))
      cells.push_back(cell);
  }
  for (Cell* cell : cells) {
    cell->name = intern(std::string_view(cell->name->text).substr(prefix.size()));
    library.declare({cell->name}) = cell;
  }
}

std::vector<std::pair<std::string_view, std::string_view>> library_rules() {
  std::vector<std::pair<std::string_view, std::string_view>> rules;
  for (const Form& form : {kCallForm, kLookupForm, kBlockForm, kMacroForm}) {
    rules.emplace_back(form.rule.name, form.group);
  }
  for (const auto forms : form_tables()) {
    for (const Form& form : forms) rules.emplace_back(form.rule.name, form.group);
  }
  for (const Family& family : primitive_families())
    rules.emplace_back(kPrimitiveRule.name, family.name);
  for (const auto rewriters : rewriter_tables()) {
    for (const RewriterSpec& spec : rewriters) rules.emplace_back(spec.rule.name, spec.group);
  }
  return rules;
}

}  // namespace grasp

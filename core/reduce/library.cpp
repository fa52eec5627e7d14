#include "reduce/library.h"

#include "reduce/rules/rules.h"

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

}  // namespace

Environment* make_library() {
  auto* library = make<Environment>(nullptr);
  library->is_table = true;
  for (const auto forms : form_tables()) add_keywords(forms, *library);
  for (const Family& family : primitive_families()) {
    for (const PrimitiveSpec& spec : family.primitives) {
      library->declare({intern(spec.name)}) = make<Primitive>(spec, family.name);
    }
  }
  return library;
}

std::vector<std::pair<std::string_view, std::string_view>> library_rules() {
  std::vector<std::pair<std::string_view, std::string_view>> rules;
  for (const Form& form : {kCallForm, kLookupForm, kBlockForm}) {
    rules.emplace_back(form.rule, form.group);
  }
  for (const auto forms : form_tables()) {
    for (const Form& form : forms) rules.emplace_back(form.rule, form.group);
  }
  for (const Family& family : primitive_families()) rules.emplace_back("primitive", family.name);
  return rules;
}

}  // namespace grasp

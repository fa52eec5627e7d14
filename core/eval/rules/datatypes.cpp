#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "eval/rules/formals.h"
#include "eval/rules/records.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/text/racket_text.h"

namespace grasp {
namespace {

// Types with variants: EOPL's `define-datatype` and `cases`, and PLAI's `define-type` and
// `type-case`. A variant is a record type whose parent stands for the whole datatype.

/// EOPL's `define-datatype` is given its predicate's name. PLAI's `define-type` derives that name
/// and others.
enum class DatatypeSyntax : std::uint8_t { Eopl, Plai };

template <DatatypeSyntax Which>
constexpr std::size_t kFirstVariant = Which == DatatypeSyntax::Eopl ? 3 : 2;

bool starts_with_name(const Item& item) {
  return item->is_proper() && item->size() > 0 && (*item)[0].is_identifier();
}

bool is_variant(const Item& variant) {
  return starts_with_name(variant) && std::ranges::all_of(variant->from(1), [](const Item& field) {
           return starts_with_name(field) && field->size() == 2;
         });
}

template <DatatypeSyntax Which>
bool fits_datatype(const Code& code) {
  constexpr std::size_t kFirst = kFirstVariant<Which>;
  return code.size() >= kFirst && code[1].is_identifier() && code[kFirst - 1].is_identifier() &&
         std::ranges::all_of(code.from(kFirst), is_variant);
}

/// A procedure that comes with a variant.
struct VariantProcedure {
  const Code* name;
  RecordProcedure::Operation operation;
  std::size_t field = 0;
};

template <DatatypeSyntax Which>
std::vector<VariantProcedure> procedures_of(const Code& variant) {
  using enum RecordProcedure::Operation;
  const Code& name = variant[0];
  if (Which == DatatypeSyntax::Eopl) return {{&name, Construct}};
  // Values are shown with the last constructor in this list.
  std::vector<VariantProcedure> procedures{{derived_name("make-", name), Construct},
                                           {&name, Construct},
                                           {derived_name("", name, "?"), Test}};
  for (std::size_t i = 1; i < variant.size(); ++i) {
    const std::string field = "-" + variant[i][0].id.name->text;
    procedures.push_back({derived_name("", name, field), Get, i - 1});
    procedures.push_back({derived_name("set-", name, field + "!"), Set, i - 1});
  }
  return procedures;
}

template <DatatypeSyntax Which>
const Code* predicate_name(const Code& code) {
  return Which == DatatypeSyntax::Eopl ? &code[2] : derived_name("", code[1], "?");
}

template <DatatypeSyntax Which>
void declare_datatype(const Code& code, std::vector<const Code*>& names) {
  names.insert(names.end(), {&code[1], predicate_name<Which>(code)});
  for (const Item& variant : code.from(kFirstVariant<Which>)) {
    names.push_back(derived_name("struct:", (*variant)[0]));
    for (const VariantProcedure& procedure : procedures_of<Which>(*variant))
      names.push_back(procedure.name);
  }
}

RecordType* variant_type(const Code& variant, RecordType* whole, Environment* env) {
  auto* kind = make<RecordType>(variant[0].id.name->text, std::vector<const Name*>{});
  kind->structural = true;
  kind->parent = whole;
  for (const Item& field : variant.from(1)) {
    kind->constructor_fields.push_back(kind->fields.size());
    kind->fields.push_back((*field)[0].id.name);
    kind->guards.push_back(closed(&(*field)[1], env));
  }
  return kind;
}

template <DatatypeSyntax Which>
Result define_datatype(const Redex& redex) {
  const Code& code = redex.code;
  auto* whole = make<RecordType>(code[1].id.name->text, std::vector<const Name*>{});
  define(code[1], whole, redex.env);
  define_record_procedure(*predicate_name<Which>(code), RecordProcedure::Operation::Test, *whole, 0,
                          code, redex.env);
  for (const Item& variant : code.from(kFirstVariant<Which>)) {
    RecordType* kind = variant_type(*variant, whole, redex.env);
    define(*derived_name("struct:", (*variant)[0]), kind, redex.env);
    for (const auto& [name, operation, field] : procedures_of<Which>(*variant))
      define_record_procedure(*name, operation, *kind, field, code, redex.env);
  }
  return defined(redex);
}

bool is_else_clause(const Code& clause) { return clause[0].is_named("else"); }

bool fits_cases(const Code& code) {
  return code.size() >= 3 && code[1].is_identifier() &&
         std::ranges::all_of(code.from(3), [](const Item& clause) {
           if (!starts_with_name(clause) || clause->size() < 2) return false;
           return is_else_clause(*clause) ||
                  (clause->size() >= 3 && (*clause)[1].is_proper() &&
                   std::ranges::all_of((*clause)[1].items,
                                       [](const Item& name) { return name->is_identifier(); }));
         });
}

void scoping_cases(const Code& code, Scoping& scoping) {
  scoping.spells_code = true;
  scoping.add(code.items[2], Scoping::Use::Expression);
  for (const Item& clause : code.from(3)) {
    const int scope = scoping.scope();
    if (!is_else_clause(*clause)) scoping.formals(clause->items[1], scope);
    scoping.body(clause->from(is_else_clause(*clause) ? 1 : 2), scope);
  }
}

Result take_variant(const Code& clause, const Record& record, const Redex& redex) {
  const Arity arity = arity_of(clause[1]);
  if (!arity.accepts(record.items().size()))
    reject_count("the clause for " + record.kind->name, arity, record.items().size(), "field");
  Bindings bindings;
  bind_formals(clause[1], record.items(), bindings);
  redex.set_caption(bindings.empty() ? "Take this variant's clause"
                                     : "Take this variant's clause, with {bindings}");
  Environment* scope = redex.report.bound = make<Environment>(redex.env, std::move(bindings));
  return become(body_of(clause, 2, scope), scope);
}

Result select_variant(const Redex& redex) {
  const std::string& type = redex.code[1].id.name->text;
  const auto* record = as<Record>(redex.values[0]);
  if (record == nullptr || record->kind->parent == nullptr || record->kind->parent->name != type)
    throw SchemeError(
        fmt::format("{} is no variant of {}", brief(redex.values[0], dialect_of(redex.env)), type));
  for (const Item& clause : redex.code.from(3)) {
    if ((*clause)[0].is_named(record->kind->name)) return take_variant(*clause, *record, redex);
    if (!is_else_clause(*clause)) continue;
    redex.set_caption("This variant has no clause: take the else clause");
    return become(body_of(*clause, 1, redex.env), redex.env);
  }
  throw SchemeError(fmt::format("there is no clause for the variant {}", record->kind->name));
}

template <DatatypeSyntax Which>
constexpr Form datatype_definition(std::string_view keyword, std::string_view usage) {
  return {.keyword = keyword,
          .usage = usage,
          .fits = fits_datatype<Which>,
          .contract = define_datatype<Which>,
          .scoping = scoping_as_written,
          .declare = declare_datatype<Which>};
}

constexpr Form variant_choice(std::string_view keyword, std::string_view usage) {
  return {.keyword = keyword,
          .usage = usage,
          .rule = keyword,
          .group = "conditionals",
          .fits = fits_cases,
          .open = takes<1>,
          .operand = items_from<2>,
          .contract = select_variant,
          .scoping = scoping_cases};
}

constexpr Form kDatatypeForms[] = {
    datatype_definition<DatatypeSyntax::Eopl>(
        "define-datatype", "(define-datatype type predicate (variant (field predicate) ...) ...)"),
    variant_choice("cases", "(cases type expression (variant (field ...) body ...) ...)")};

constexpr Form kPlaiForms[] = {
    datatype_definition<DatatypeSyntax::Plai>(
        "define-type", "(define-type type [variant (field predicate) ...] ...)"),
    variant_choice("type-case", "(type-case type expression [variant (field ...) body ...] ...)")};

}  // namespace

std::span<const Form> datatype_forms() { return kDatatypeForms; }
std::span<const Form> plai_forms() { return kPlaiForms; }

}  // namespace grasp

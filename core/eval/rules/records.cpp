// Record types: R7RS's, and the structures of HtDP and Racket.
#include "eval/rules/records.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "eval/datum.h"
#include "eval/nested_evaluation.h"
#include "eval/rules/formals.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

using Operation = RecordProcedure::Operation;

bool are_names(const Code& code, std::size_t least, std::size_t most = SIZE_MAX) {
  return code.is_proper() && code.size() >= least && code.size() <= most &&
         std::ranges::all_of(code.items, [](const Item& item) { return item->is_identifier(); });
}

/// The item that names a thing written `name` or `(name ...)`.
const Item& name_in(const Item& item) { return item->size() > 0 ? item->items[0] : item; }

bool fits_record_type(const Code& code) {
  const auto is_optional = [](const Code& part) {
    return part.is_identifier() || as<Boolean>(part.datum);
  };
  return code.size() >= 4 && name_in(code.items[1])->is_identifier() &&
         (is_optional(code[2]) || are_names(code[2], 1)) && is_optional(code[3]) &&
         std::ranges::all_of(code.from(4), [](const Item& field) {
           return field->is_identifier() || are_names(*field, 1, 3);
         });
}

std::vector<const Item*> defined_items(const Code& code) {
  std::vector<const Item*> items{&name_in(code.items[1]), &name_in(code.items[2]), &code.items[3]};
  for (const Item& field : code.from(4)) {
    for (std::size_t i = 1; i < field->size(); ++i) items.push_back(&field->items[i]);
  }
  std::erase_if(items, [](const Item* item) { return !(*item)->is_identifier(); });
  return items;
}

void declare_record_type(const Code& code, std::vector<const Code*>& names) {
  for (const Item* item : defined_items(code)) names.push_back(item->code);
}

void scoping_record_type(const Code& code, Scoping& scoping) {
  for (const Item* item : defined_items(code)) scoping.add(*item, Scoping::Use::Defined);
}

std::vector<std::size_t> constructor_fields(const Code& code) {
  const auto fields = code.from(4);
  std::vector<std::size_t> indexes;
  for (std::size_t i = 0; !code[2].is_list() && i < fields.size(); ++i) indexes.push_back(i);
  for (std::size_t i = 1; i < code[2].size(); ++i) {
    const auto field = std::ranges::find(fields, code[2][i].id,
                                         [](const Item& item) { return name_in(item)->id; });
    if (field == fields.end()) {
      throw SchemeError(
          fmt::format("the constructor takes {}, which is not a field", code[2][i].id.name->text));
    }
    indexes.push_back(static_cast<std::size_t>(field - fields.begin()));
  }
  return indexes;
}

/// Defines everything that `code`, a `define-record-type`, names.
RecordType& define_record(const Code& code, const Redex& redex) {
  std::vector<const Name*> fields;
  for (const Item& field : code.from(4)) fields.push_back(name_in(field)->id.name);
  const Code& type_name = *name_in(code.items[1]);
  auto* kind = make<RecordType>(type_name.id.name->text, fields);
  kind->constructor_fields = constructor_fields(code);
  const auto add = [&](const Code& name, Operation operation, std::size_t field = 0) {
    if (name.is_identifier())
      define_record_procedure(name, operation, *kind, field, code, redex.env);
  };
  define(type_name, kind, redex.env);
  add(*name_in(code.items[2]), Operation::Construct);
  add(code[3], Operation::Test);
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const Code& field = code[4 + i];
    if (field.size() > 1) add(field[1], Operation::Get, i);
    if (field.size() > 2) add(field[2], Operation::Set, i);
  }
  return *kind;
}

Result define_record_type(const Redex& redex) {
  define_record(redex.code, redex);
  return defined(redex);
}

/// The parts of `(struct name parent (field ...) option ...)`, or of a `define-struct`, which has
/// `(name parent)`. The parent may be left out.
struct StructureParts {
  explicit StructureParts(const Code& code)
      : name(*name_in(code.items[1])),
        parent(code[1].size() == 2       ? &code[1][1]
               : code[2].is_identifier() ? &code[2]
                                         : nullptr),
        fields_at(code[2].is_identifier() ? 3 : 2) {}
  const Code& name;
  const Code* parent;
  std::size_t fields_at;
};

bool is_structure_option(const Item& option) {
  return option->is_named("#:transparent") || option->is_named("#:mutable") ||
         option->is_named("#:prefab");
}

bool fits_structure(const Code& code) {
  if (code.size() < 3 || !(code[1].is_identifier() || are_names(code[1], 2, 2))) return false;
  const auto is_field = [](const Item& field) { return name_in(field)->is_identifier(); };
  const std::size_t at = StructureParts(code).fields_at;
  return code.size() > at && code[at].is_proper() &&
         std::ranges::all_of(code[at].items, is_field) &&
         std::ranges::all_of(code.from(at + 1), is_structure_option);
}

/// A structure's definition, rewritten as a `define-record-type` with all its names spelled out. A
/// local definition is lifted in this form, since each name is renamed separately.
template <bool Make>
const Code& spelled_out(const Code& code) {
  return *rewritten(code, [&] {
    const StructureParts parts(code);
    const std::string& type = parts.name.id.name->text;
    const auto name = [&](const std::string& text) {
      return Item{identifier({intern(text), parts.name.id.alias}, code.place)};
    };
    std::vector<Item> maker{name(Make ? "make-" + type : type)};
    for (const Item& field : code[parts.fields_at].items) maker.push_back({name_in(field).code});
    std::vector<Item> items{{keyword_code(record_forms()[0])},
                            name("struct:" + type),
                            {list_code(std::move(maker), code.place)},
                            name(type + "?")};
    for (const Item& field : code[parts.fields_at].items) {
      const std::string getter = type + "-" + name_in(field)->id.name->text;
      items.push_back({list_code({{name_in(field).code}, name(getter), name("set-" + getter + "!")},
                                 code.place)});
    }
    return list_code(std::move(items), code.place);
  });
}

void inherit(RecordType& kind, RecordType& parent) {
  kind.parent = &parent;
  kind.fields.insert(kind.fields.begin(), parent.fields.begin(), parent.fields.end());
  kind.constructor_fields.resize(kind.fields.size());
  std::iota(kind.constructor_fields.begin(), kind.constructor_fields.end(), 0);
}

template <bool Make>
Result define_structure(const Redex& redex) {
  const StructureParts parts(redex.code);
  RecordType* parent =
      parts.parent != nullptr ? structure_named(*parts.parent, redex.env) : nullptr;
  if (parts.parent != nullptr && parent == nullptr)
    throw SchemeError(parts.parent->id.name->text +
                      " is no structure, so it cannot be a supertype");
  RecordType& kind = define_record(spelled_out<Make>(redex.code), redex);
  if (parent != nullptr) inherit(kind, *parent);
  kind.name = parts.name.id.name->text;
  kind.structural = true;
  const auto opens = [](const Item& option) { return !option->is_named("#:mutable"); };
  kind.opaque = dialect_of(redex.env).opaque_structures &&
                (std::ranges::none_of(redex.code.from(parts.fields_at + 1), opens) ||
                 (parent != nullptr && parent->opaque));
  return defined(redex);
}

template <bool Make>
void declare_structure(const Code& code, std::vector<const Code*>& names) {
  declare_record_type(spelled_out<Make>(code), names);
}

Value construct(RecordType* kind, const Call& call) {
  for (std::size_t i = 0; i < kind->guards.size(); ++i) {
    const Code& guard = *as<Code>(kind->guards[i]);
    if (!satisfies(&guard, call[i], guard.env))
      call.reject(i, fmt::format("{} to pass {}", kind->fields[i]->text, brief(datum_of(guard))));
  }
  std::vector<Value> items(kind->fields.size(), boolean(false));
  for (std::size_t i = 0; i < call.size(); ++i) items[kind->constructor_fields[i]] = call[i];
  return make<Record>(kind, std::move(items));
}

std::string with_article(const std::string& noun) {
  return (noun.find_first_of("aeiou") == 0 ? "an " : "a ") + noun;
}

constexpr Form kRecordForms[] = {
    {.keyword = "define-record-type",
     .usage =
         "(define-record-type name (constructor field ...) predicate (field getter setter) ...)",
     .fits = fits_record_type,
     .contract = define_record_type,
     .scoping = scoping_record_type,
     .declare = declare_record_type},
    {.keyword = "define-struct",
     .usage = "(define-struct name (field ...))",
     .fits = fits_structure,
     .contract = define_structure<true>,
     .scoping = scoping_nothing,
     .declare = declare_structure<true>},
    {.keyword = "struct",
     .usage = "(struct name (field ...))",
     .fits = fits_structure,
     .contract = define_structure<false>,
     .scoping = scoping_nothing,
     .declare = declare_structure<false>},
};

}  // namespace

std::span<const Form> record_forms() { return kRecordForms; }

void define_record_procedure(const Code& name, Operation operation, RecordType& kind,
                             std::size_t field, const Code& definition, Environment* env) {
  Cell& cell = define(name, make<RecordProcedure>(operation, &kind, field, env), env);
  cell.definition = &definition;
  if (operation != Operation::Construct) return;
  kind.constructor = cell.name;
  kind.maker = cell.value;
}

const Code* derived_name(std::string_view before, const Code& name, std::string_view after) {
  return identifier(
      {intern(fmt::format("{}{}{}", before, name.id.name->text, after)), name.id.alias},
      name.place);
}

RecordType* structure_named(const Code& name, Environment* env) {
  const auto* cell = as<Cell>(meaning_of(*derived_name("struct:", name), env));
  return cell != nullptr ? as<RecordType>(cell->value) : nullptr;
}

Result call_record_procedure(const RecordProcedure& procedure, const Redex& redex) {
  const Call call = call_of(redex);
  const int count = procedure.argument_count();
  if (std::ssize(call.args) != count) reject_count(call.name, {count, count}, call.size());
  redex.set_caption("{redex} is {result}");
  if (procedure.operation == Operation::Construct) return yield(construct(procedure.kind, call));
  auto* record = as<Record>(call[0]);
  const bool fits = record != nullptr && record->kind->extends(procedure.kind);
  const std::size_t field = procedure.kind->inherited() + procedure.field;
  redex.report.computed = procedure.operation != Operation::Get;
  if (procedure.operation == Operation::Test) return yield(boolean(fits));
  if (!fits) call.reject(0, with_article(procedure.kind->name));
  if (procedure.operation == Operation::Get) return yield(record->items()[field]);
  record->set(field, call[1]);
  redex.report.written = record;
  redex.report.field = static_cast<int>(field);
  redex.set_caption("Store {2} in the record");
  return yield(unspecified());
}

}  // namespace grasp

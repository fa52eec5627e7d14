#include "program/imports.h"

#include <fmt/format.h>

#include <algorithm>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/records.h"
#include "runtime/text/write.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// This prefix and a structure's name make the name of its type, which is exported and renamed with
/// the structure.
const std::string kTypePrefix = "struct:";

/// The text of a name or a string.
std::string word_of(const Code& code) {
  if (const auto* text = as<String>(code.datum)) return to_utf8(text->text);
  return code.is_identifier() ? code.id.name->text : "";
}

Exports prefixed(const std::string& prefix, const Exports& exports) {
  Exports renamed;
  for (const auto& [name, meaning] : exports) {
    const std::size_t at = name.starts_with(kTypePrefix) ? kTypePrefix.size() : 0;
    renamed[std::string(name).insert(at, prefix)] = meaning;
  }
  return renamed;
}

/// Looks up one export of a module or a library. A library also exports Scheme's own names.
Value offered(const std::string& name, const Exports& exports, const Code& path, TopLevel& top) {
  if (const auto found = exports.find(name); found != exports.end()) return found->second;
  if (as<String>(path.datum) == nullptr)
    return meaning_of(*identifier({intern(name)}), &top.interpreter->library());
  if (exports.empty()) return nullptr;
  throw SchemeError(fmt::format("{} does not provide {}", word_of(path), name));
}

void export_name(const Code& name, const Code& as_name, TopLevel& top, Exports& exports) {
  Value meaning = name.is_identifier() ? meaning_of(name, &top) : nullptr;
  // The name of a `define-struct` is not bound itself. Exporting it exports the type.
  Value type = name.is_identifier() ? meaning_of(*derived_name(kTypePrefix, name), &top) : nullptr;
  if (meaning == nullptr && type == nullptr)
    throw SchemeError(brief(datum_of(name)) + " is provided, but not defined");
  if (meaning != nullptr) exports[word_of(as_name)] = meaning;
  if (type != nullptr) exports[kTypePrefix + word_of(as_name)] = type;
}

void export_structure(const Code& name, TopLevel& top, Exports& exports) {
  const RecordType* kind = name.is_identifier() ? structure_named(name, &top) : nullptr;
  if (kind == nullptr)
    throw SchemeError(brief(datum_of(name)) + " is provided as a structure, but is none");
  export_name(name, name, top, exports);
  for (const auto& [word, meaning] : bindings_of(top)) {
    const auto* cell = as<Cell>(meaning);
    const auto* procedure = cell != nullptr && cell->value != nullptr
                                ? as<RecordProcedure>(unnamed(cell->value))
                                : nullptr;
    if (procedure != nullptr && procedure->kind == kind) exports[word] = meaning;
  }
}

/// The exports of `(except-out spec spec ...)` or `(prefix-out prefix spec)`.
Exports adjusted_exports(const Code& spec, TopLevel& top, const FetchExports& fetch) {
  Exports later;
  if (spec.size() < 2) return later;
  for (const Item& item : spec.from(2)) resolve_export(*item, top, fetch, later);
  if (spec[0].is_named("prefix-out")) return prefixed(word_of(spec[1]), later);
  Exports first;
  resolve_export(spec[1], top, fetch, first);
  std::erase_if(first, [&](const auto& entry) { return later.contains(entry.first); });
  return first;
}

}  // namespace

Exports bindings_of(const TopLevel& top_level) {
  Exports all;
  for (const Binding& binding : top_level.bindings) {
    if (binding.meaning != nullptr) all[binding.id.name->text] = binding.meaning;
  }
  return all;
}

void import_into(TopLevel& top, const Exports& exports) {
  // The top level for imports is made only when needed, so that other files have one fewer to
  // search.
  if (top.outer()->parent == nullptr || !top.outer()->is_library)
    top.parent = top.interpreter->new_top_level(true, top.outer());
  for (const auto& [name, meaning] : exports) {
    top.parent->declare({intern(name)}) = meaning;
    auto* cell = as<Cell>(meaning);
    const bool is_renamed =
        cell != nullptr && cell->scope == Cell::Scope::Global && cell->name->text != name;
    if (is_renamed && &top == top.interpreter->top_level()) cell->imported_as = intern(name);
  }
}

std::string library_name_of(const Code& path) {
  if (path.size() < 2 || !path[0].is_named("lib")) return brief(datum_of(path));
  std::string name;
  for (const Item& folder : path.from(2)) name += word_of(*folder) + "/";
  const std::string file = word_of(path[1]);
  if (name.empty() && file.find('/') == std::string::npos && file.find('.') != std::string::npos)
    name = "mzlib/";
  return name + file.substr(0, file.rfind('.'));
}

Exports resolve_import(const Code& spec, TopLevel& top, const FetchExports& fetch) {
  const std::string head = spec.size() >= 2 ? word_of(spec[0]) : "";
  if (head == "file") return fetch(spec[1]);
  if (head == "for-syntax") return {};
  if ((head == "prefix-in" || head == "prefix") && spec.size() == 3) {
    // Racket names the prefix first, and R7RS last.
    const bool is_last = head == "prefix" && spec[2].is_identifier() && !spec[1].is_identifier();
    const Code& inner = spec[is_last ? 1 : 2];
    Exports found = resolve_import(inner, top, fetch);
    if (inner.is_identifier() && !found.empty())
      found.merge(bindings_of(top.interpreter->library()));
    return prefixed(word_of(spec[is_last ? 2 : 1]), found);
  }
  const bool picks = head == "only-in" || head == "only";
  if (!picks && head != "except-in" && head != "except" && head != "rename-in" && head != "rename")
    return fetch(spec);
  const Exports found = resolve_import(spec[1], top, fetch);
  Exports kept = picks ? Exports{} : found;
  for (const Item& item : spec.from(2)) kept.erase(word_of(item->size() > 0 ? (*item)[0] : *item));
  if (head.starts_with("except")) return kept;
  for (const Item& item : spec.from(2)) {
    const bool renames = item->size() == 2;
    const std::string from = word_of(renames ? (*item)[0] : *item);
    const std::string to = word_of(renames ? (*item)[1] : *item);
    if (Value meaning = offered(from, found, spec[1], top)) kept[to] = meaning;
    if (const auto type = found.find(kTypePrefix + from); type != found.end())
      kept[kTypePrefix + to] = type->second;
  }
  return kept;
}

void resolve_export(const Code& spec, TopLevel& top, const FetchExports& fetch, Exports& exports) {
  if (spec.size() == 0) return export_name(spec, spec, top, exports);
  const std::string head = word_of(spec[0]);
  if (head == "all-defined-out" || head == "all-defined") return exports.merge(bindings_of(top));
  if ((head == "struct-out" || head == "struct") && spec.size() > 1)
    return export_structure(spec[1], top, exports);
  if (head == "rename" && spec.size() == 3) return export_name(spec[1], spec[2], top, exports);
  if (head == "all-from-except" && spec.size() > 1) {
    Exports all = fetch(spec[1]);
    for (const Item& name : spec.from(2)) all.erase(word_of(*name));
    return exports.merge(all);
  }
  if (head == "except-out" || head == "prefix-out")
    return exports.merge(adjusted_exports(spec, top, fetch));
  for (const Item& item : spec.from(1)) {
    if (head == "all-from-out" || head == "all-from") {
      exports.merge(fetch(*item));
    } else if (head == "rename-out" && item->size() == 2) {
      export_name((*item)[0], (*item)[1], top, exports);
    } else {
      const bool has_contract = head == "contract-out" && item->size() == 2;
      resolve_export(has_contract ? (*item)[0] : *item, top, fetch, exports);
    }
  }
}

}  // namespace grasp

#include "lecture/explaining/introductions.h"

#include "stepper/explaining/decision_reader.h"
#include "stepper/explaining/source_comments.h"
#include "stepper/explaining/value_phrases.h"
#include "stepper/focus.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

/// The name in `(define name ...)` or `(define (name ...) ...)`, or null.
const Name* name_defined_by(const Code& form) {
  if (form.size() < 3 || !form[0].is_identifier() || !form[0].id.name->text.starts_with("define"))
    return nullptr;
  const Code* header = &form[1];
  while (header->size() > 0) header = &(*header)[0];
  return header->is_identifier() ? header->id.name : nullptr;
}

std::vector<Caption> purpose_captions(const Name& name, const std::string& purpose) {
  std::vector<Caption> captions =
      captions_of_note(purpose, [](std::string_view) { return std::nullopt; });
  if (!captions.empty() && !purpose.starts_with(name.text + " "))
    captions[0] = phrased("{name}: {purpose}", {{"name", {name_phrase(name.text, Role::Procedure)}},
                                                {"purpose", captions[0]}});
  return captions;
}

}  // namespace

std::vector<OpeningLine> Introductions::of_procedure(Value procedure) {
  const auto* named = as<Named>(procedure);
  if (!introduced_.emplace(procedure_key(procedure), named != nullptr ? named->name() : "").second)
    return {};
  const Code* form = top_level_form_at(as<Closure>(unnamed(procedure))->code->place, interpreter_);
  if (form == nullptr || name_defined_by(*form) == nullptr) return {};

  // A `lambda` that a maker returns has no comment of its own, and the maker's describes it.
  const Code* definition = named != nullptr ? named->cell->definition : nullptr;
  const bool is_defined = definition != nullptr && (*definition)[0].is_identifier();
  const std::string purpose = purpose_at(is_defined ? definition->place : form->place);
  std::vector<OpeningLine> lines;
  if (purposes_.insert(purpose).second) {
    for (Caption& caption :
         purpose_captions(is_defined ? *named->cell->name : *name_defined_by(*form), purpose))
      lines.push_back({std::move(caption), listing_at(form->place)});
  }
  const bool is_global = named != nullptr && named->cell->scope == Cell::Scope::Global;
  const Code* making = is_global ? global_definition(named->cell->name) : nullptr;
  if (making != nullptr && making != form && listing_at(making->place))
    lines.push_back({defined_as(*named->cell->name, *making), listing_at(form->place)});
  return lines;
}

std::vector<OpeningLine> Introductions::of_constants(const FocusPlan& plan) {
  std::vector<OpeningLine> lines;
  for (const std::string& name : plan.constants) {
    const Code* form = global_definition(intern(name));
    if (form != nullptr && listing_at(form->place) &&
        introduced_.emplace(kTopLevelKey, name).second)
      lines.push_back({defined_as(*intern(name), *form), listing_at(form->place)});
  }
  return lines;
}

std::shared_ptr<const Term> Introductions::definition_of(Value procedure) {
  return listing_at(as<Closure>(unnamed(procedure))->code->place);
}

const Code* Introductions::global_definition(const Name* name) const {
  const Code* found = nullptr;
  for (const Code* form : interpreter_.forms()) {
    if (form->place.source && name_defined_by(*form) == name) found = form;
  }
  return found;
}

std::shared_ptr<const Term> Introductions::listing_at(const Place& place) {
  const Listing* listing = listings_.around(place);
  return listing != nullptr ? std::make_shared<const Term>(listing->term) : nullptr;
}

Caption Introductions::defined_as(const Name& name, const Code& definition) {
  return phrased(
      "{redex} is defined as {result}",
      {{"redex", {name_phrase(name.text)}},
       {"result", {written_phrase(*listings_.around(definition.place), definition[2])}}});
}

}  // namespace grasp

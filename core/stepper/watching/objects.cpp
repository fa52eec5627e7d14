#include "stepper/watching/objects.h"

#include "eval/procedures.h"
#include "eval/rules/control.h"
#include "runtime/parts.h"
#include "runtime/text/write.h"
#include "stepper/watching/content.h"
#include "stepper/watching/frames.h"
#include "stepper/watching/reachable_set.h"
#include "words/wording.h"

namespace grasp {
namespace {

constexpr std::size_t kMostFields = 64;

HeapObject describe_closure(const Closure& closure, const Dialect& dialect) {
  HeapObject described{closure.id, HeapObject::Form::Procedure};
  if (closure.cases) {
    described.label = worded("by cases");
  } else {
    spell_code((*closure.code)[1], nullptr, dialect, described.label);
  }
  for (const Item& item : closure.code->from(closure.cases ? 1 : 2))
    spell_code(*item, nullptr, dialect, described.body += described.body.empty() ? "" : " ");
  const Environment* frame = frame_of(closure.env);
  described.frame = frame != nullptr ? frame->number : kGlobalFrame;
  return described;
}

}  // namespace

Content content_of(Value value, const Dialect& dialect) {
  auto* promise = as<Promise>(value);
  const bool is_forced = promise != nullptr && promise->holder().value != nullptr;
  Content content = brief_content(is_forced ? promise->holder().value : value, dialect);
  if (const Environment* frame =
          promise != nullptr && !is_forced ? frame_of(promise->holder().env) : nullptr)
    content.text = "delay " + frame_name(frame->number);
  if (const Object* object = drawn_object(value)) content.target = object->id;
  return content;
}

HeapObject describe_object(Value object, const Dialect& dialect) {
  using enum HeapObject::Form;
  if (const auto* closure = as<Closure>(object)) return describe_closure(*closure, dialect);
  const auto* record = as<grasp::Record>(object);
  HeapObject described{object->id};
  if (object->type == Type::Vector) {
    described.form = Vector;
  } else if (object->type != Type::Pair) {
    described.form = Record;
    described.label = record != nullptr ? type_label(*record->kind) : "box";
  }
  const bool has_fields = record != nullptr && !record->kind->is_collection;
  const std::size_t count = std::min(part_count(object), kMostFields);
  described.fields_left_out = part_count(object) - count;
  for (std::size_t i = 0; i < count; ++i) {
    described.fields.push_back({static_cast<int>(i),
                                has_fields ? record->kind->fields[i]->text : "",
                                content_of(const_cast<Object*>(part_at(object, i)), dialect)});
  }
  return described;
}

}  // namespace grasp

#pragma once

#include "eval/form.h"
#include "runtime/records.h"

namespace grasp {

/// One of the procedures that a record type's definition makes.
struct RecordProcedure final : Procedure {
  static constexpr Type kType = Type::RecordProcedure;
  enum class Operation : std::uint8_t { Construct, Test, Get, Set };

  RecordProcedure(Operation what, RecordType* of, std::size_t index, Environment* where)
      : Procedure(kType), operation(what), kind(of), field(index), env(where) {}
  void trace(Marker& marker) const override {
    marker.mark(kind);
    marker.mark(env);
  }
  int argument_count() const {
    if (operation == Operation::Construct) return static_cast<int>(kind->constructor_fields.size());
    return operation == Operation::Set ? 2 : 1;
  }

  Operation operation;
  RecordType* kind;
  std::size_t field;
  Environment* env;  ///< The environment of the type's definition.
};

/// Defines one of a record type's procedures under a name.
void define_record_procedure(const Code& name, RecordProcedure::Operation operation,
                             RecordType& kind, std::size_t field, const Code& definition,
                             Environment* env);
/// The structure type that a name such as `posn` stands for, or null.
RecordType* structure_named(const Code& name, Environment* env);
/// The identifier with text around it, as `make-posn` is made of `posn`.
const Code* derived_name(std::string_view before, const Code& name, std::string_view after = "");

Result call_record_procedure(const RecordProcedure& procedure, const Redex& redex);

}  // namespace grasp

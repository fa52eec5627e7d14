#pragma once

#include "eval/form.h"
#include "runtime/records.h"

namespace grasp {

/// One of the procedures that a record type's definition makes.
struct RecordProcedure final : Procedure {
  static constexpr Type kType = Type::RecordProcedure;
  enum class Job : std::uint8_t { Construct, Test, Get, Set };

  RecordProcedure(Job what, RecordType* of, std::size_t index, Environment* where)
      : Procedure(kType), job(what), kind(of), field(index), env(where) {}
  void trace(Marker& marker) const override {
    marker.mark(kind);
    marker.mark(env);
  }
  Job job;
  RecordType* kind;
  std::size_t field;
  Environment* env;  ///< Of the definition.
};

Result call_record_procedure(const RecordProcedure& procedure, const Redex& redex);

}  // namespace grasp

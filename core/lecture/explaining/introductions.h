#pragma once

#include <set>

#include "lecture/survey.h"
#include "stepper/watching/listings.h"
#include "trace/focus_plan.h"

namespace grasp {

/// Introduces each shown procedure and each constant once in a film.
class Introductions {
 public:
  explicit Introductions(Interpreter& interpreter) : interpreter_(interpreter) {}

  /// A procedure's purpose statement, and for one that a maker has returned, how it was made.
  std::vector<OpeningLine> of_procedure(Value procedure);
  /// How each of the plan's constants is defined.
  std::vector<OpeningLine> of_constants(const FocusPlan& plan);
  /// The top-level form that holds a procedure, as written. Null if it is too large to show.
  std::shared_ptr<const Term> definition_of(Value procedure);

 private:
  const Code* global_definition(const Name* name) const;
  std::shared_ptr<const Term> listing_at(const Place& place);
  Caption defined_as(const Name& name, const Code& definition);

  Interpreter& interpreter_;
  Listings listings_{interpreter_};
  std::set<std::pair<ProcedureKey, std::string>> introduced_;  ///< A key, and the name in the call.
  std::set<std::string> purposes_;
};

}  // namespace grasp

#pragma once

#include <cstdint>
#include <string_view>

namespace grasp {

/// A reduction rule. The name is for people, `--skip` and the JSON trace. Code tests the kind.
struct Rule {
  enum class Kind : std::uint8_t {
    Other,
    Call,        ///< Replaces a call with the procedure's body.
    Round,       ///< Starts a round of a loop, which counts as a call.
    Expansion,   ///< Replaces a macro's use with its expansion.
    Assignment,  ///< Changes the variable that the redex's second item names.
    /// Is shown as one step with all the reductions that it causes, up to the next redex at the
    /// same depth.
    Event,
    Builder,  ///< May give a result that is spelled just like the redex, as `(list f g)` does.
  };

  constexpr Rule() = default;
  // Implicit, so that a table can give a rule of no special kind by its name alone.
  constexpr Rule(const char* text) : name(text) {}
  constexpr Rule(std::string_view text, Kind what = Kind::Other) : name(text), kind(what) {}

  bool is(Kind what) const { return kind == what; }

  std::string_view name;
  Kind kind = Kind::Other;
};

constexpr Rule kCallRule{"call", Rule::Kind::Call};
constexpr Rule kMacroRule{"macro", Rule::Kind::Expansion};
constexpr Rule kPrimitiveRule{"primitive", Rule::Kind::Builder};
constexpr Rule kValuesRule{"call-with-values", Rule::Kind::Builder};
constexpr Rule kHandleRule{"handle", Rule::Kind::Builder};
constexpr Rule kParameterizeRule{"parameterize", Rule::Kind::Builder};
constexpr Rule kJumpRule{"jump"};
constexpr Rule kErrorRule{"error"};

}  // namespace grasp

#pragma once

#include "eval/code.h"
#include "runtime/dialect.h"

namespace grasp {

/// The code for a term that was read from `source`. Throws SourceError.
const Code* code_of(const Term& term, const SourcePtr& source, const Dialect& dialect = {});

/// The value of quoting the code. Each call gives the same object, whose `written` points back at
/// the code.
Value datum_of(const Code& code);

/// Converts a datum to code, as `eval` does. A part of the datum that came from quoting a part of
/// `original` is converted back to that very code.
const Code* code_of_datum(Value datum, const Place& place, const Code* original = nullptr);

/// The abbreviation of a keyword, such as `'` for `quote`; empty if it has none.
std::string_view mark_of(std::string_view keyword);

}  // namespace grasp

#pragma once

#include "eval/code.h"
#include "runtime/dialect.h"

namespace grasp {

/// The code for a term that was read from `source`. Throws SourceError.
const Code* code_of(const Term& term, const SourcePtr& source, const Dialect& dialect = {});

/// What quoting the code gives: the same object each time, and one that knows how it was written.
Value datum_of(const Code& code);

/// The code that a datum spells. What came from quoting a part of `original` is that part again.
const Code* code_of_datum(Value datum, const Place& place, const Code* original = nullptr);

/// The abbreviation of a keyword, such as `'` for `quote`; empty if it has none.
std::string_view mark_of(std::string_view keyword);

}  // namespace grasp

#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>

#include "eval/environment.h"

namespace grasp {

// What `require` and `provide` say.

/// Meanings, by the names under which a library or a module offers them.
using Exports = std::map<std::string, Value, std::less<>>;
/// Gives what is offered by a file, if the code is a string, or else by a library.
using FetchExports = std::function<Exports(const Code& path)>;

/// All that a table binds.
Exports bindings_of(const TopLevel& top_level);
/// Makes the names visible at a top level, behind its own definitions.
void import_into(TopLevel& top, const Exports& exports);
/// `racket/list` for that word, and `eopl/eopl` for `(lib "eopl.ss" "eopl")`.
std::string library_name_of(const Code& path);

/// What an operand of `require` brings in. Throws SchemeError.
Exports resolve_import(const Code& spec, TopLevel& top, const FetchExports& fetch);
/// Adds what an operand of `provide` offers. Throws SchemeError.
void resolve_export(const Code& spec, TopLevel& top, const FetchExports& fetch, Exports& exports);

}  // namespace grasp

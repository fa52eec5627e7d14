#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>

#include "eval/environment.h"

namespace grasp {

// The meaning of `require` and `provide` forms.

/// What a library or a module exports: meanings, by name.
using Exports = std::map<std::string, Value, std::less<>>;
/// Returns the exports of a file, if `path` is a string, or else of a library.
using FetchExports = std::function<Exports(const Code& path)>;

/// Everything that a top level itself binds.
Exports bindings_of(const TopLevel& top_level);
/// Makes the names visible at a top level. The top level's own definitions hide them.
void import_into(TopLevel& top, const Exports& exports);
/// The library that a path names: `racket/list` for that identifier, and `eopl/eopl` for `(lib
/// "eopl.ss" "eopl")`.
std::string library_name_of(const Code& path);

/// What an operand of `require` imports. Throws SchemeError.
Exports resolve_import(const Code& spec, TopLevel& top, const FetchExports& fetch);
/// Adds what an operand of `provide` exports. Throws SchemeError.
void resolve_export(const Code& spec, TopLevel& top, const FetchExports& fetch, Exports& exports);

}  // namespace grasp

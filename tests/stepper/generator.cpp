#include "generator.h"

#include <algorithm>
#include <map>
#include <random>
#include <set>
#include <sstream>
#include <vector>

namespace grasp {
namespace {

constexpr char kUnusable = '-';
constexpr int kGlobals = 4;
constexpr int kDefinitionDepth = 2;
constexpr int kExpressionDepth = 3;

/// The type of each variable in scope, by name.
using Scope = std::map<std::string, char>;
using Words = std::set<std::string>;

/// The library's names in a piece of a production, with those that its marks stand for.
Words words_of(std::string_view text) {
  Words words;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find_first_of(" ()[]{'`,", at), text.size());
    if (end > at) words.emplace(text.substr(at, end - at));
    if (end == text.size()) break;
    if (text[end] == '\'') words.insert("quote");
    if (text[end] == '`') words.insert("quasiquote");
    if (text[end] == ',') words.insert("unquote");
    at = (text[end] == '{' ? text.find('}', end) : end) + 1;
  }
  return words;
}

/// Where the next `{x=N}` starts, or the end of the text.
std::size_t next_binder(std::string_view text, std::size_t from) {
  while ((from = text.find('{', from)) != std::string_view::npos) {
    if (text[from + 2] == '=') return from;
    ++from;
  }
  return text.size();
}

/// The names that a production's variables must leave alone. A definition's scope reaches back.
Words reserved_by(std::string_view text) {
  const bool defines = text.find("(define") != std::string_view::npos;
  Words words = words_of(text.substr(defines ? 0 : next_binder(text, 0)));
  if (defines) words.insert("define");
  return words;
}

/// A production while its holes are filled.
struct Instance {
  std::map<char, char> types;           ///< What T, U and W stand for.
  std::map<char, std::string> names;    ///< Of its variables, by their letters,
  std::map<char, char> variable_types;  ///< and their types.

  char resolve(char type) const { return types.contains(type) ? types.at(type) : type; }
};

/// Makes all the choices for one program.
class Generator {
 public:
  Generator(std::uint32_t seed, const Grammar& grammar) : random_(seed), grammar_(grammar) {}

  Generated program() {
    Generated result;
    Words reserved{"define"};
    result.definitions = grammar_.preamble;
    for (const std::string_view name : grammar_.template_names) reserved.emplace(name);
    // A global shadows the library in the definitions before its own, too.
    Scope scope;
    std::vector<std::string> globals;
    for (int i = 0; i < kGlobals; ++i) {
      globals.push_back(name_except(reserved, scope));
      scope[globals.back()] = kUnusable;
    }
    for (const std::string& name : globals) result.definitions += definition(name, scope) + "\n";
    result.expression = compound(pick(grammar_.printable_types), scope, kExpressionDepth);
    return result;
  }

 private:
  // The standard distributions differ from one library to the next.
  std::size_t below(std::size_t bound) { return random_() % bound; }
  template <typename Items>
  typename Items::value_type pick(const Items& items) {
    return items[below(items.size())];
  }

  std::string name_except(const Words& reserved, const Scope& taken = {}) {
    for (;;) {
      std::string name(pick(grammar_.names));
      if (!reserved.contains(name) && !taken.contains(name)) return name;
    }
  }

  std::string_view choose(std::span<const Production> productions, char type, const Scope& scope) {
    for (;;) {
      const Production production = pick(productions);
      // Those of any type are many, and would crowd out the rest.
      if (production.type != type && (production.type != 'T' || below(4) != 0)) continue;
      const auto is_shadowed = [&](const std::string& word) { return scope.contains(word); };
      if (std::ranges::none_of(words_of(production.text), is_shadowed)) return production.text;
    }
  }

  Instance instantiate(std::string_view text, char type, const std::string& first_name = "") {
    Instance instance{{{'T', type}, {'U', pick(grammar_.types)}, {'W', pick(grammar_.types)}}};
    Words reserved = reserved_by(text);
    for (std::size_t at = next_binder(text, 0); at < text.size(); at = next_binder(text, at + 1)) {
      const bool given = instance.names.empty() && !first_name.empty();
      const char letter = text[at + 1];
      reserved.insert(instance.names[letter] = given ? first_name : name_except(reserved));
      instance.variable_types[letter] = instance.resolve(text[at + 3]);
    }
    return instance;
  }

  std::string definition(const std::string& name, Scope& scope) {
    const std::string_view text = choose(grammar_.definitions, 0, scope);
    const Instance instance = instantiate(text, 0, name);
    std::string form = fill(text, instance, scope, kDefinitionDepth);
    scope[name] = instance.variable_types.at(text[next_binder(text, 0) + 1]);
    return form;
  }

  std::string expression(char type, const Scope& scope, int depth) {
    if (depth > 0 && below(5) != 0) return compound(type, scope, depth);
    std::vector<std::string> variables;
    for (const auto& [name, its_type] : scope) {
      if (its_type == type) variables.push_back(name);
    }
    if (!variables.empty() && below(6) != 0) return pick(variables);
    const std::string_view text = choose(grammar_.leaves, type, scope);
    return fill(text, instantiate(text, type), scope, 0);
  }

  std::string compound(char type, const Scope& scope, int depth) {
    const std::string_view text = choose(grammar_.compounds, type, scope);
    return fill(text, instantiate(text, type), scope, depth - 1);
  }

  std::string fill(std::string_view text, const Instance& instance, const Scope& scope, int depth) {
    std::string out;
    for (std::size_t open = 0; (open = text.find('{')) != std::string_view::npos;) {
      const std::size_t close = text.find('}', open);
      out += text.substr(0, open);
      out += hole(std::string(text.substr(open + 1, close - open - 1)), instance, scope, depth);
      text.remove_prefix(close + 1);
    }
    return out += text;
  }

  std::string hole(const std::string& spec, const Instance& instance, Scope scope, int depth) {
    if (spec == "#") return std::to_string(below(5));
    if (spec == "?") return name_except({});
    if (instance.names.contains(spec[0])) return instance.names.at(spec[0]);
    std::istringstream variables(spec.substr(1));
    for (std::string variable; variables >> variable;) {
      const char letter = variable.back();
      scope[instance.names.at(letter)] =
          variable[0] == '-' ? kUnusable : instance.variable_types.at(letter);
    }
    return expression(instance.resolve(spec[0]), scope, depth);
  }

  std::mt19937 random_;
  Grammar grammar_;
};

}  // namespace

Generated generate_program(std::uint32_t seed, const Grammar& grammar) {
  return Generator(seed, grammar).program();
}

}  // namespace grasp

#include "script/scene_forms.h"

#include <algorithm>
#include <map>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "runtime/tile_value.h"

namespace grasp {
namespace {

/// The special form of a tile that quotes its first argument.
struct QuotingForm {
  Form form;
  std::vector<std::string_view> name_lists;
};

/// The forms, by name. Code caches a pointer to its Form, so the forms must outlive every
/// interpreter.
std::map<std::string_view, QuotingForm>& quoting_forms() {
  static std::map<std::string_view, QuotingForm> forms;
  return forms;
}

Result make_tile(const Redex& redex) {
  const Call call = call_of(redex);
  const std::string_view name = as<Primitive>(unnamed(redex.values[0]))->label;
  redex.set_caption("Make a tile");
  return yield(make<TileValue>(name, std::vector(call.args.begin(), call.args.end()), &redex.code));
}

Value tile_procedure(std::string_view name) {
  return make<Primitive>(RewriterSpec{name, {0}, kPrimitiveRule, "", make_tile});
}

/// The code that a tile's first argument gives. A parameter that holds a list or a symbol stands
/// for that code, so that a procedure can be handed an expression to show.
const Code* quoted_code(const Code& code, const Redex& redex) {
  Environment* env = redex.env;
  const Code* shown = &code;
  const Location bound = code.is_identifier() ? locate(code.id, env) : Location{};
  if (bound && !bound.env->is_top_level &&
      (as<Pair>(bound.meaning()) != nullptr || as<Symbol>(bound.meaning()) != nullptr)) {
    const auto* literal = as<Code>(bound.meaning()->written);
    const bool whole = literal != nullptr && literal->datum == bound.meaning();
    shown = whole ? literal : code_of_datum(bound.meaning(), code.place);
    env = redex.machine.interpreter().top_level();
  }
  auto* wrapper = make<Code>(Code::Tag::Closed);
  wrapper->inner = shown;
  wrapper->env = env;
  return wrapper;
}

bool is_unbound(const Code& code, Environment* env) {
  Value meaning = meaning_of(code, env);
  return code.is_identifier() && (meaning == nullptr || meaning->type == Type::Keyword);
}

/// Whether an option's value is a list of names, such as `(square cube)`, and not a call that makes
/// a list.
bool is_name_list(const Code& keyword, const Code& value, const Redex& redex) {
  const QuotingForm& tile = quoting_forms().at(redex.machine.redex().form->keyword);
  const auto takes_names = [&](std::string_view option) {
    return keyword.is_named(std::string(option) + ':');
  };
  return std::ranges::any_of(tile.name_lists, takes_names) && value.is_proper() &&
         value.size() > 0 &&
         std::ranges::all_of(value.items, [](const Item& item) { return item->is_identifier(); }) &&
         !value[0].is_named("list") && !value[0].is_named("quote");
}

/// Turns the form into a call whose first argument is code. An unbound name among the options is
/// quoted, so that the tile can say what is wrong with it.
Result quote_first(const Redex& redex) {
  std::vector<Item> items = redex.code.items;
  items[0].code = constant(tile_procedure(redex.machine.redex().form->keyword));
  items[1].code = constant(const_cast<Code*>(quoted_code(redex.code[1], redex)));
  for (std::size_t i = 2; i < items.size(); ++i) {
    if (is_unbound(*items[i], redex.env) || is_name_list(redex.code[i - 1], *items[i], redex)) {
      items[i].code = constant(datum_of(*items[i]));
    }
  }
  const Code* call = with_items(redex.code, std::move(items));
  return become(call, redex.env);
}

}  // namespace

void define_tiles(std::span<const TileSignature> tiles, Environment& library) {
  for (const TileSignature& tile : tiles) {
    for (const std::string_view keyword : tile.keywords) {
      const std::string word = std::string(keyword) + ':';
      library.declare({intern(word)}) = symbol(word);
    }
    Value meaning = tile_procedure(tile.name);
    if (tile.quotes_first) {
      const Form form{
          .keyword = tile.name, .usage = tile.usage, .fits = has_items<2>, .contract = quote_first};
      const auto kept = quoting_forms().insert({tile.name, {form, tile.name_lists}}).first;
      meaning = make<Keyword>(std::span(&kept->second.form, 1));
    }
    library.declare({intern(tile.name)}) = meaning;
  }
}

}  // namespace grasp

#include "stepper/watching/listings.h"

#include "runtime/limits.h"
#include "stepper/readback/readback_term.h"

namespace grasp {
namespace {

std::string_view keyword_of(const Term& term, NodeId node) {
  const bool is_form =
      term[node].kind == Kind::List && term[node].size > 1 && term[node + 1].role == Role::Keyword;
  return is_form ? std::string_view(term[node + 1].text) : "";
}

void gather_offsets(const Code& code, std::unordered_map<std::uint64_t, std::uint32_t>& offsets) {
  if (code.place.source) offsets[occurrence_id(code)] = code.place.offset;
  for (const Item& item : code.items) gather_offsets(*item, offsets);
}

/// A top-level form binds all its own local variables, so reading it back substitutes nothing.
std::optional<Listing> listing_of(const Code& form, Interpreter& interpreter) {
  ReadbackTerm readback;
  try {
    readback = read_back(interpreter, &form, interpreter.top_level());
  } catch (const LimitError&) {
    return std::nullopt;
  }
  std::unordered_map<std::uint64_t, std::uint32_t> offsets;
  gather_offsets(form, offsets);
  Listing listing{form.place.source, std::move(readback.term)};
  for (NodeId node = 0; node < listing.term.size(); ++node) {
    const auto offset = offsets.find(readback.provenance[node].code);
    if (offset == offsets.end()) continue;
    listing.nodes.try_emplace(offset->second, node);
    listing.written.insert(offset->first);
  }
  return listing;
}

}  // namespace

NodeId Listing::node_at(const Place& place) const {
  const auto found = place.source == source ? nodes.find(place.offset) : nodes.end();
  return found == nodes.end() ? kNoNode : found->second;
}

NodeId Listing::procedure_around(NodeId node) const {
  for (; node != kNoNode; node = term[node].parent) {
    const std::string_view keyword = keyword_of(term, node);
    if (keyword == "define" && term[node].size > 2 && term[node + 2].kind == Kind::List)
      return node;
    if (keyword != "lambda" && keyword != "λ" && keyword != "case-lambda") continue;
    const NodeId parent = term[node].parent;
    const bool is_named = parent != kNoNode && keyword_of(term, parent) == "define" &&
                          term[parent + 2].kind == Kind::Symbol;
    return is_named ? parent : node;
  }
  return kNoNode;
}

const Code* top_level_form_at(const Place& place, const Interpreter& interpreter) {
  const Code* found = nullptr;
  for (const Code* form : interpreter.forms()) {
    if (place.source && form->place.source == place.source && form->place.offset <= place.offset)
      found = form;
  }
  return found;
}

const Listing* Listings::around(const Place& place) {
  const Code* found = top_level_form_at(place, interpreter_);
  if (found == nullptr) return nullptr;
  const auto [known, is_new] = listings_.try_emplace(found);
  std::optional<Listing>& listing = known->second;
  if (is_new) listing = listing_of(*found, interpreter_);
  return listing ? &*listing : nullptr;
}

}  // namespace grasp

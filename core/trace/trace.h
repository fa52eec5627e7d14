#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "figure/figure.h"
#include "syntax/source.h"
#include "syntax/term.h"
#include "trace/snapshot.h"

namespace grasp {

/// For each node of a term, the node of the term before that it came from, or kNoNode.
using Origins = std::vector<NodeId>;

/// An argument's colour, on one of the places where it stands.
struct Tint {
  NodeId node;
  int colour;
  bool operator==(const Tint&) const = default;
};

constexpr std::string_view kInset = "\uFFFC";

/// A piece of a caption: words, or an atom of code.
struct Phrase {
  std::string text;
  bool is_code = false;
  Kind kind = Kind::Symbol;
  Role role = Role::Plain;
  int tint = -1;
  /// If values in it are drawn: its text as a picture has it, with kInset for each of the drawings.
  std::string illustrated;
  std::vector<DrawingPtr> drawings;
  bool operator==(const Phrase&) const = default;
};
using Caption = std::vector<Phrase>;

/// The definition that a step works in.
struct Panel {
  std::shared_ptr<const Term> definition;  ///< Null if there is none. The same one is shared.
  std::vector<Tint> tints;
  NodeId focus = kNoNode;  ///< The redex's own place in it.
};

/// A program at one moment.
struct State {
  Term term;
  std::vector<Term> lifted;  ///< The local definitions that it is the first to name.
  Store store;
  std::shared_ptr<const Snapshot> snapshot;  ///< If a view needs it.
  std::string console;                       ///< The end of all that the run has printed.
};

/// A value on its way between the term and another view.
struct Flight {
  Anchor from;           ///< In the state before the step.
  Anchor to;             ///< In the state after.
  Content flying_value;  ///< With no text, it is what stands at its end in the term.
};

/// How long a step is dwelt on.
enum class Tempo : std::uint8_t {
  Usual,    ///< As long as any other.
  First,    ///< It shows something for the first time, so it is read and then taken in.
  Repeat,   ///< It is only read.
  Quick,    ///< It is a move of a fast-forward, and all of those share a caption.
  Note,     ///< Its caption is the teacher's.
  Opening,  ///< The definitions are read too.
};

/// One shown reduction, or several merged. It leads to `after`.
struct Step {
  std::string rule;
  NodeId redex = 0;   ///< In the term before.
  NodeId result = 0;  ///< In the term after.
  Origins origins;
  /// The name that the result grows out of, where its origin is the whole redex: a macro's.
  NodeId seed = kNoNode;
  std::vector<Tint> tints;   ///< In the term before; they travel along the origins,
  std::vector<Tint> landed;  ///< to these places in the result.
  Caption caption;
  Panel panel;
  std::vector<Flight> flights;
  std::string output;      ///< What it printed.
  std::size_t number = 0;  ///< Of the state after. A move of a lecture may pass many.
  Tempo tempo = Tempo::Usual;
  bool is_pause = false;     ///< Nothing changes: it is only there for its caption.
  bool continues = false;    ///< The caption of the step before goes on.
  bool tells_repeat = true;  ///< Its caption may add that its call has been made before.
  State after;
};

/// How a run ended.
struct Ending {
  enum class Outcome : std::uint8_t { Value, Error, Limit };
  Outcome outcome = Outcome::Value;
  std::string
      text;  ///< The value as `write` prints it, the error's message, or why a lecture has no end.
  Place place;  ///< Of an error.
  NodeId guilty = kNoNode;
  std::string output;          ///< What was printed and belongs to no shown step.
  FigurePtr figure;            ///< If the value is an image or a painter.
  bool is_as_asked = false;    ///< The limit is the end of a range.
  Caption caption;             ///< If it has words of its own,
  Tempo tempo = Tempo::Usual;  ///< and their tempo.
};

}  // namespace grasp

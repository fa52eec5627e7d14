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
  /// If the phrase has drawn values, its text with kInset in place of each of the `drawings`.
  std::string illustrated;
  std::vector<DrawingPtr> drawings;
  /// If this code is too long to read out, the voice describes it, and does not say "this list".
  bool is_described = false;
  bool operator==(const Phrase&) const = default;
};
using Caption = std::vector<Phrase>;

/// The definition that a step works in.
struct Panel {
  std::shared_ptr<const Term> definition;  ///< Null if there is none. Steps share one copy.
  std::vector<Tint> tints;
  NodeId focus = kNoNode;  ///< The redex's own place in the definition.
  /// Set by `--explain`, where `focus` is a whole clause: the test that led to that clause.
  NodeId reason = kNoNode;
};

/// A program at one moment.
struct State {
  Term term;
  std::vector<Term> lifted;  ///< The local definitions that this state is the first to name.
  Store store;
  std::shared_ptr<const Snapshot> snapshot;  ///< Null unless a view needs a snapshot.
  std::string console;                       ///< The end of all that the run has printed.
};

/// A value on its way between the term and another view.
struct Flight {
  Anchor from;  ///< In the state before the step.
  Anchor to;    ///< In the state after.
  /// If this has no text, the subterm at the flight's end in the term flies.
  Content flying_value;
};

/// How long a step is dwelt on.
enum class Tempo : std::uint8_t {
  Usual,    ///< The step takes the film's usual time.
  First,    ///< The step is new to the viewer, who gets time to read and then to think.
  Repeat,   ///< The viewer only gets time to read.
  Quick,    ///< The step is a move of a fast-forward, whose moves share a caption.
  Note,     ///< The caption is a teacher's Note.
  Opening,  ///< The viewer also gets time to read the definitions.
};

struct StepEvents;

/// One shown reduction, or several merged. The step leads to the state `after`.
struct Step {
  std::string rule;
  NodeId redex = 0;   ///< In the term before.
  NodeId result = 0;  ///< In the term after.
  Origins origins;
  /// The macro's name, if the step expands a macro. The result grows out of that name, though its
  /// origin is the whole redex.
  NodeId seed = kNoNode;
  std::vector<Tint> tints;   ///< In the term before. Tints travel along the origins.
  std::vector<Tint> landed;  ///< Where the tints arrive in the result.
  Caption caption;
  Panel panel;
  std::vector<Flight> flights;
  std::string output;      ///< What the step printed.
  std::size_t number = 0;  ///< The number of the state after. A lecture's move may skip numbers.
  Tempo tempo = Tempo::Usual;
  bool is_pause = false;   ///< Nothing changes: the step exists only for its caption.
  bool continues = false;  ///< The caption of the step before goes on.
  bool may_mention_repeat =
      true;  ///< The caption may add "for the second time" for a repeated call.
  std::shared_ptr<const StepEvents> events;  ///< Null except in a move of `--explain`.
  State after;
};

/// How a run ended.
struct Ending {
  enum class Outcome : std::uint8_t { Value, Error, Limit };
  Outcome outcome = Outcome::Value;
  /// The value as `write` prints it, the error's message, or why a lecture has no end.
  std::string text;
  Place place;  ///< Where an error happened.
  NodeId error_node = kNoNode;
  std::string output;          ///< What was printed and belongs to no shown step.
  FigurePtr figure;            ///< If the value is an image or a painter.
  bool is_as_asked = false;    ///< The limit is the end of a range.
  Caption caption;             ///< Replaces the standard caption, unless empty.
  Tempo tempo = Tempo::Usual;  ///< The tempo of the ending's caption.
};

}  // namespace grasp

#include "fuzz/target.h"

#include <algorithm>
#include <cstdint>
#include <stdexcept>

#include "encode/sound/voice.h"
#include "stepper/recorder.h"
#include "syntax/decoding/decode.h"
#include "syntax/printer.h"
#include "trace/pronouncer.h"

namespace grasp {
namespace {

constexpr int kMostRuns = 4;

void require(bool holds, const std::string& promise) {
  if (!holds) throw std::logic_error(promise);
}

Settings small_settings() {
  return {.reading = {.max_nesting = 100},
          .limits = {.max_digits = 200, .max_length = 2000, .max_memory = std::size_t{64} << 20U},
          .fuel = 500,
          .max_term = 500,
          .load_root = "/dev/null"};  // No file lies under it, so `load` reads nothing.
}

/// Lengths choose the options, so that an input stays a plain Scheme file.
RunOptions options_for(std::size_t length) {
  return {.steps = {.max_steps = 12, .only_calls = length % 5 == 0, .finish = length % 3 == 0}};
}

void diagnose(const Place& place, const std::string& cause) {
  const std::string text = format_diagnostic(place, "error", cause);
  require(text.find_first_of("\x1b\r") == std::string::npos, "a diagnostic escapes controls");
}

void check_reads_back(const Term& term, const std::string& printed) {
  try {
    const std::vector<Term> again = read_all(std::make_shared<Source>(Source{"printed", printed}));
    require(again.size() == 1 && print_line(again[0]) == print_line(term),
            "a printed term reads back the same: " + printed);
  } catch (const SourceError& error) {
    require(false, "a printed term can be read: " + printed + ": " + error.what());
  }
}

void check_step(const Step& step, NodeId size_before) {
  const Term& after = step.after.term;
  const auto was_there = [&](NodeId node) { return node >= 0 && node < size_before; };
  require(was_there(step.redex), "the redex is in the term before");
  require(step.result >= 0 && step.result < after.size(), "the result is in the term after");
  require(step.origins.size() == after.nodes.size(), "every node has an entry in the origins");
  for (const NodeId origin : step.origins)
    require(origin == kNoNode || was_there(origin), "an origin is in the term before");
  for (const Tint& tint : step.tints) require(was_there(tint.node), "a tint is in the term before");
  require(!print_line(after).empty(), "a step shows something");
}

/// As far as phonemes. The waveform would take most of the time, and is made from those alone.
void pronounce(const Caption& caption) {
  Pronouncer pronouncer;
  pronouncer.learn({caption});
  const std::string text = pronouncer.say({caption}).text;
  require(std::ranges::all_of(text, [](char letter) { return letter >= ' ' && letter <= '~'; }),
          "a respelling is printable ASCII: " + text);
  require(phonemes_of(text).starts_with("pau"), "Flite takes the respelling: " + text);
}

void trace(const Program& program, const RunOptions& options) {
  Recorder recorder(program, diagnose);
  for (int run = 0; run < kMostRuns; ++run) {
    Tracer* tracer = recorder.next_run(trace_settings(options));
    if (tracer == nullptr) return;
    for (NodeId size = tracer->start().term.size(); const auto step = tracer->next();) {
      check_step(*step, size);
      pronounce(step->caption);
      size = step->after.term.size();
    }
    diagnose(tracer->ending().place, tracer->ending().text);
    pronounce({{tracer->ending().text}});
  }
}

}  // namespace

void exercise(std::string_view bytes) {
  require(phonemes_of(std::string(bytes)).starts_with("pau"), "Flite takes any bytes");
  pronounce({{std::string(bytes.substr(0, kLongestSpeech))}});
  try {
    Program program{.file = decode_source("input.scm", bytes), .settings = small_settings()};
    program.settings.normal_order = bytes.size() % 7 == 0;
    for (const Term& term : read_all(program.file, program.settings.reading)) {
      check_reads_back(term, print_line(term));
      check_reads_back(term, print_source(term));
    }
    trace(program, options_for(bytes.size()));
  } catch (const SourceError& error) {
    diagnose(error.place(), error.what());
  }
}

}  // namespace grasp

/// What libFuzzer calls.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  grasp::exercise({reinterpret_cast<const char*>(data), size});
  grasp::heap().collect();  // Or else this input's garbage would count against the next.
  return 0;
}

#pragma once

#include <string_view>

// What `-h` shows. All of it must fit on a screen of 24 lines and 80 columns.

namespace grasp {

struct CommonOption {
  std::string_view name;  ///< The name of a row in the option table.
  std::string_view help;
};

inline constexpr CommonOption kCommonOptions[] = {
    {"expr", "Show this expression, using the file's definitions"},
    {"output", "Write a .mp4, .gif, .png, .pdf, .html or other file"},
    {"value", "Print only the final value"},
    {"explain", "Make a lecture on how the algorithm works"},
    {"lecture", "Make a lecture on how Scheme evaluates it"},
    {"narrate", "Speak the captions aloud in the video"},
    {"view", "Add diagrams: calls, environments or heap"},
    {"only-calls", "Show only calls, and the work that waits for them"},
    {"primitive", "Show each call of these procedures as one step"},
    {"max-steps", "Stop after this many steps"},
    {"at", "Choose the step that a still picture shows"},
    {"duration", "Fit the film to this length"},
    {"size", "Set the size in pixels, or fit to crop to the content"},
    {"theme", "Use light, dark, high-contrast, grey or a theme file"},
};

struct CommonExample {
  std::string_view arguments;
  std::string_view purpose;
};

inline constexpr CommonExample kCommonExamples[] = {
    {"fact.scm --expr \"(! 5)\"", "print the steps"},
    {"fact.scm --expr \"(! 5)\" -o steps.mp4", "make a film of them"},
    {"fib.scm --lecture --narrate -o fib.mp4", "a lecture with a voice"},
};

}  // namespace grasp

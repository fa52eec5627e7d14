#include "style/theme_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <optional>
#include <span>

#include "style/shades.h"
#include "syntax/decoding/source_file.h"
#include "syntax/toml_file.h"

namespace grasp {
namespace {

constexpr int kVersion = 1;

/// A part of a theme, and the key that a file gives it.
template <typename Part>
struct Field {
  std::string_view key;
  Part Theme::*member;
};

constexpr Field<Colour> kPapers[] = {{"background", &Theme::background}, {"panel", &Theme::panel}};
constexpr Field<Colour> kInks[] = {{"text", &Theme::text},           {"keyword", &Theme::keyword},
                                   {"procedure", &Theme::procedure}, {"number", &Theme::number},
                                   {"string", &Theme::string},       {"data", &Theme::data},
                                   {"cell", &Theme::cell},           {"comment", &Theme::comment}};
constexpr Field<Accent> kEndings[] = {
    {"value", &Theme::value}, {"error", &Theme::error}, {"limit", &Theme::limit}};

template <typename Part, std::size_t Size>
Part* find_part(const Field<Part> (&fields)[Size], std::string_view key, Theme& theme) {
  for (const auto& field : fields) {
    if (field.key == key) return &(theme.*field.member);
  }
  return nullptr;
}

Colour* find_colour(std::string_view key, Theme& theme) {
  if (key == "edge") return &theme.edge;
  Colour* paper = find_part(kPapers, key, theme);
  return paper != nullptr ? paper : find_part(kInks, key, theme);
}

Accent* find_accent(std::string_view key, Theme& theme) {
  return key == "redex" ? &theme.redex : find_part(kEndings, key, theme);
}

std::string known_keys() {
  std::string keys = "version, base, ";
  const auto list = [&](const auto& fields) {
    for (const auto& field : fields) keys += fmt::format("{}, ", field.key);
  };
  list(kPapers);
  list(kInks);
  keys += "edge, redex, ";
  list(kEndings);
  return keys + "arguments";
}

const Theme* find_builtin(std::string_view name) {
  for (const auto& [known, theme] : builtin_themes()) {
    if (known == name) return &theme;
  }
  return nullptr;
}

std::string builtin_names() {
  std::string names;
  for (const auto& [name, theme] : builtin_themes()) {
    names += fmt::format("{}{}", names.empty() ? "" : ", ", name);
  }
  return names;
}

std::optional<Colour> parse_colour(const std::string& text) {
  if (text.size() != 7 || text[0] != '#') return std::nullopt;
  if (text.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos) return std::nullopt;
  const auto channel = [&](std::size_t at) {
    return static_cast<std::uint8_t>(std::stoi(text.substr(at, 2), nullptr, 16));
  };
  return Colour{channel(1), channel(3), channel(5)};
}

/// Reads one theme file, and reports a fault at its place in it.
class ThemeReader {
 public:
  explicit ThemeReader(SourcePtr source) : file_(std::move(source), "theme", kVersion) {}

  Theme read() const {
    const toml::table& table = file_.table();
    const toml::node* base = table.get("base");
    Theme theme = base != nullptr ? read_base(*base) : builtin_themes().front().second;
    for (const auto& [key, node] : table) read_entry(key, node, theme);
    return theme;
  }

 private:
  template <typename Located>
  [[noreturn]] void fail(const Located& where, const std::string& cause) const {
    file_.fail(where, cause);
  }

  Theme read_base(const toml::node& node) const {
    const Theme* base = find_builtin(node.value_or(std::string_view()));
    if (base == nullptr) fail(node, "the base must be a built-in theme: " + builtin_names());
    return *base;
  }

  void read_entry(const toml::key& key, const toml::node& node, Theme& theme) const {
    if (Colour* colour = find_colour(key.str(), theme)) {
      *colour = read_colour(node);
    } else if (Accent* accent = find_accent(key.str(), theme)) {
      read_accent(node, *accent);
    } else if (key == "arguments") {
      read_arguments(node, theme.arguments);
    } else if (key != "version" && key != "base") {
      fail(key, fmt::format("unknown key '{}'; a theme has {}", key.str(), known_keys()));
    }
  }

  Colour read_colour(const toml::node& node) const {
    const std::optional<Colour> colour = parse_colour(node.value_or(std::string()));
    if (!colour) fail(node, R"(a colour must be written "#rrggbb", as in "#0a58b8")");
    return *colour;
  }

  void read_accent(const toml::node& node, Accent& accent) const {
    if (!node.is_table())
      fail(node, R"(an accent must be written { line = "#rrggbb", wash = "#rrggbb" })");
    for (const auto& [key, colour] : *node.as_table()) {
      if (key != "line" && key != "wash") {
        fail(key, fmt::format("unknown key '{}'; an accent has line and wash", key.str()));
      }
      (key == "line" ? accent.line : accent.wash) = read_colour(colour);
    }
  }

  void read_arguments(const toml::node& node, std::span<Accent> accents) const {
    if (!node.is_array()) fail(node, "the arguments must be an array of accents, in [ and ]");
    std::size_t count = 0;
    for (const toml::node& accent : *node.as_array()) {
      if (count == accents.size())
        fail(accent, fmt::format("a theme has at most {} argument colours", count));
      read_accent(accent, accents[count++]);
    }
  }

  TomlFile file_;
};

/// A colour that text stands on, named as in a file.
struct Paper {
  std::string name;
  Colour colour;
};

std::vector<Paper> papers_of(const Theme& theme) {
  std::vector<Paper> papers;
  for (const auto& [key, member] : kPapers) papers.push_back({std::string(key), theme.*member});
  papers.push_back({"redex.wash", theme.redex.wash});
  for (const auto& [key, member] : kEndings) {
    papers.push_back({fmt::format("{}.wash", key), (theme.*member).wash});
  }
  for (std::size_t i = 0; i < theme.arguments.size(); ++i) {
    papers.push_back({fmt::format("the wash of argument {}", i + 1), theme.arguments[i].wash});
  }
  return papers;
}

}  // namespace

Theme load_theme(const std::string& name_or_path) {
  if (const Theme* theme = find_builtin(name_or_path)) return *theme;
  std::error_code ignored;  // Reading the file will report any other trouble.
  const auto type = std::filesystem::status(name_or_path, ignored).type();
  if (type == std::filesystem::file_type::not_found) {
    throw SourceError({}, fmt::format("no theme or file is called '{}'; the built-in themes are {}",
                                      name_or_path, builtin_names()));
  }
  return ThemeReader(read_toml_source(name_or_path)).read();
}

std::vector<std::string> contrast_faults(const Theme& theme, double least) {
  std::vector<std::string> faults;
  const auto check = [&](std::string_view name, Colour ink, const std::vector<Paper>& papers) {
    const auto on = [ink](const Paper& paper) { return contrast(ink, paper.colour); };
    const Paper& worst = *std::ranges::min_element(papers, {}, on);
    if (on(worst) >= least) return;
    // The ratio is rounded down, so that a near miss does not read as a pass.
    faults.push_back(fmt::format("{} on {} has a contrast of {:.1f}:1, below {}:1", name,
                                 worst.name, std::floor(on(worst) * 10) / 10, least));
  };
  const std::vector<Paper> papers = papers_of(theme);
  for (const auto& [key, member] : kInks) check(key, theme.*member, papers);
  for (const auto& [key, member] : kEndings) {
    check(fmt::format("{}.line", key), (theme.*member).line, {{"background", theme.background}});
  }
  return faults;
}

}  // namespace grasp

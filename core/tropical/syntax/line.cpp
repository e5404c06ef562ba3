#include "tropical/syntax/line.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace tropical::syntax {
namespace {

constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view digits = "0123456789";
constexpr std::string_view spaces = " \t\r\n";

struct Command {
  std::string_view names;  // With a space on each side of each.
  std::string_view symbol;
};

// A space keeps a letter from joining the name before it.
constexpr auto commands = std::to_array<Command>({
    {" , ; : ! quad qquad left right big Big bigl bigr Bigl Bigr biggl biggr displaystyle ", " "},
    {" oplus ", "⊕"},
    {" otimes odot cdot times ", "⊗"},
    {" ast star ", "∗"},
    {" top intercal ", "⊤"},
    {" backslash setminus ", "∖"},
    {" | Vert lVert rVert ", "‖"},
    {" infty ", "∞"},
    {" det ", " det"},
    {" varepsilon epsilon ", " ε"},
    {" alpha ", " α"},
    {" beta ", " β"},
    {" gamma ", " γ"},
    {" delta ", " δ"},
    {" theta ", " θ"},
    {" lambda ", " λ"},
    {" mu ", " μ"},
    {" Delta ", " Δ"},
});
constexpr std::string_view fractions = " frac tfrac dfrac ";
constexpr std::string_view blackboard_fonts = " mathbb mathbbm mathds ";
constexpr std::string_view other_fonts = " mathrm mathit mathsf mathbf bm boldsymbol text operatorname ";

bool is_among(std::string_view name, std::string_view names) {
  return names.find(" " + std::string(name) + " ") != std::string_view::npos;
}

bool is_made_of(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
}

std::string_view take(std::string_view& rest, std::size_t size) {
  const std::string_view taken = rest.substr(0, size);
  rest.remove_prefix(taken.size());
  return taken;
}

// What is in braces, or else one character.
std::string_view take_argument(std::string_view& rest) {
  take(rest, rest.find_first_not_of(spaces));
  if (!rest.starts_with('{')) {
    return take(rest, 1);
  }
  const std::size_t end = rest.substr(0, 4096).find('}');
  return end == std::string_view::npos ? "" : take(rest, end + 1).substr(1, end - 1);
}

// `rest` follows the command's name. After a minus, a fraction must begin at once.
std::optional<std::string> translate(std::string_view name, std::string_view& rest, bool after_minus) {
  for (const Command& command : commands) {
    if (is_among(name, command.names)) {
      return std::string(command.symbol);
    }
  }
  const std::string first(take_argument(rest));
  if (is_among(name, fractions)) {
    const std::string second(take_argument(rest));
    if (is_made_of(first, "-.0123456789") && is_made_of(second, digits)) {
      return (after_minus ? "" : " ") + first + "/" + second + " ";
    }
  } else if (is_among(name, blackboard_fonts) && (first == "0" || first == "1")) {
    return first == "0" ? "𝟘" : "𝟙";
  } else if (is_among(name, other_fonts) && is_made_of(first, letters)) {
    return " " + first;
  }
  return std::nullopt;
}

// The plain spelling of the LaTeX that begins `rest`, if any does.
std::optional<std::string> take_latex(std::string_view& rest, bool after_minus,
                                      const Line::IsVariable& is_variable) {
  const char first = take(rest, 1).front();
  if (first == '$' || first == '~') {
    return " ";
  }
  if (first == '_' && rest.starts_with('{')) {
    const std::string index(take_argument(rest));
    return is_made_of(index, digits) ? std::optional("_" + index) : std::nullopt;
  }
  if (first != '\\' || rest.starts_with("||")) {
    return std::nullopt;
  }
  const std::string_view name = take(rest, std::max<std::size_t>(rest.find_first_not_of(letters), 1));
  return is_variable(name) ? std::nullopt : translate(name, rest, after_minus);
}

}  // namespace

std::string_view without_delimiters(std::string_view typed) {
  std::string_view inside = typed.substr(0, typed.find_last_not_of(spaces) + 1);
  take(inside, inside.find_first_not_of(spaces));
  const bool delimited = (inside.starts_with("\\(") && inside.ends_with("\\)")) ||
                         (inside.starts_with("\\[") && inside.ends_with("\\]"));
  return delimited ? inside.substr(2, inside.size() - 4) : typed;
}

InputError error_in_line(std::string_view field, std::string_view text, std::size_t position,
                         std::string_view code, std::initializer_list<std::string_view> cause) {
  std::size_t column = 1;
  for (const char byte : text.substr(0, position)) {
    column += (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U ? 0 : 1;
  }
  std::string message;
  for (const std::string_view part : cause) {
    message += part;
  }
  return error_at({std::string(field), 0, column}, std::string(code), message);
}

Line::Line(std::string_view field, std::string_view typed, const IsVariable& is_variable)
    : field_(field), typed_(typed) {
  std::string_view rest = without_delimiters(typed);
  const auto here = [&] { return static_cast<std::size_t>(rest.data() - typed.data()); };
  while (!rest.empty()) {
    const std::size_t origin = here();
    std::string_view after = rest;
    if (const auto plain = take_latex(after, text_.ends_with('-') || text_.ends_with("−"), is_variable)) {
      text_ += *plain;
      rest = after;
    } else {
      text_ += take(rest, 1);
    }
    origins_.resize(text_.size(), origin);
  }
  origins_.push_back(here());
}

}  // namespace tropical::syntax

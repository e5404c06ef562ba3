#pragma once

#include <string_view>

namespace tropical {

// What a step does. It can only be made from a constant, so a misspelt one does not compile.
class Operation {
 public:
  consteval explicit Operation(std::string_view name) : name_(name) {}
  constexpr std::string_view name() const { return name_; }

 private:
  std::string_view name_;
};

// The operations of the algebra itself. A kind of problem adds its own, in its own folder.
namespace operations {

inline constexpr Operation copy{"copy"};
inline constexpr Operation identity{"identity"};
inline constexpr Operation sum{"sum"};
inline constexpr Operation scale{"scale"};
inline constexpr Operation product{"product"};
inline constexpr Operation scalar_power{"scalar-power"};
inline constexpr Operation transpose{"transpose"};
inline constexpr Operation conjugate{"conjugate"};
inline constexpr Operation norm{"norm"};
inline constexpr Operation trace{"trace"};
inline constexpr Operation star{"star"};
inline constexpr Operation cycle{"cycle"};
inline constexpr Operation mean{"mean"};
inline constexpr Operation residual{"residual"};

}  // namespace operations

}  // namespace tropical

// Threads that share their inputs must agree, and keep their rounding and their progress to themselves.
#include <array>
#include <iostream>
#include <sstream>
#include <string>
#include <thread>
#include <tropical/tropical.hpp>

namespace {

using namespace tropical;

Matrix<MaxPlus> weights(std::size_t order, const std::string& divisor) {
  return Matrix<MaxPlus>::generate(order, order, [&](std::size_t i, std::size_t j) {
    return Scalar<MaxPlus>(read_number("-" + std::to_string(1 + (i * 7 + j * 13) % 11) + "/" + divisor));
  });
}

struct Work {
  // A product, so that it is held in the form that the kernels read.
  Matrix<MaxPlus> large = weights(130, "1") * weights(130, "1");
  Matrix<MaxPlus> awkward = weights(20, "1" + std::string(60, '3'));

  std::string run(bool may_round) const {
    Computation computation;
    bool has_heard = false;
    if (may_round) {
      computation.allow_rounding(0);
      computation.on_progress = [&](double /*fraction*/) { has_heard = true; };
    }
    const auto star = std::get<Matrix<MaxPlus>>(kleene_star(large, computation));
    product(awkward, awkward, computation);

    paper::Problem problem{{}, paper::Kind::finish_spread};
    problem.set("A", awkward);
    std::ostringstream out;
    out << computation.is_exact() << has_heard << " " << star(0, 1).number() << " " << large(3, 4).number()
        << " " << std::get<paper::Maximized>(paper::solve(problem)).delta << " "
        << eigen::solve(problem).radius;
    return out.str();
  }
};

}  // namespace

int main() try {
  const Work work;
  std::array<std::string, 2> outcomes;
  std::thread other([&] { outcomes[1] = work.run(true); });
  outcomes[0] = work.run(false);
  other.join();
  std::cout << outcomes[0] << "\n" << outcomes[1] << "\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}

// The benchmark's native peer. Standard input holds doubles: the number of nodes, the number of arcs, and
// then from, to, time and tokens for each arc. It prints Boost's version, the ratio, and the best time of
// three in ms.
#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>
#include <boost/version.hpp>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <limits>
#include <vector>

namespace {

struct Arc {
  double time;
  double tokens;
};

struct Given {
  std::size_t from;
  std::size_t to;
  Arc arc;
};

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Arc>;

double next_number() {
  double number = 0;
  if (std::fread(&number, sizeof number, 1, stdin) != 1) {
    std::exit(EXIT_FAILURE);
  }
  return number;
}

std::size_t next_index() { return static_cast<std::size_t>(next_number()); }

}  // namespace

int main() try {
  const std::size_t order = next_index();
  std::vector<Given> arcs(next_index());
  for (Given& given : arcs) {
    given = {next_index(), next_index(), {next_number(), next_number()}};
  }
  double ratio = 0;
  double best = std::numeric_limits<double>::infinity();
  for (int round = 0; round < 3; ++round) {
    const std::clock_t start = std::clock();
    Graph graph(order);
    for (const auto& [from, to, arc] : arcs) {
      boost::add_edge(from, to, arc, graph);
    }
    ratio = boost::maximum_cycle_ratio(graph, boost::get(boost::vertex_index, graph),
                                       boost::get(&Arc::time, graph), boost::get(&Arc::tokens, graph));
    best = std::min(best, 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::printf("%d.%d %.17g %.17g\n", BOOST_VERSION / 100000, BOOST_VERSION / 100 % 1000, ratio, best);
} catch (...) {
  return EXIT_FAILURE;
}

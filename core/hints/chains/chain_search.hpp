#pragma once

#include <functional>

#include "hints/chains/link_graph.hpp"
#include "hints/sink.hpp"

namespace sudoku {

enum class ChainEnds { Open, Loop, Either };

struct ChainKind {
  Technique technique;
  Rating base;  // Before the length increment.
  LinkKinds links;
  ChainEnds ends;
  // How many strong links must be of the richest sort that `links` allows: sets, else groups, else any.
  int rich_links = 0;
  int most_links = 1000;
  bool rated_by_length = true;
};

// Breadth first from every node, so each chain that it offers is the shortest of its kind between its ends.
// `finish` may add to a step before it is offered.
void search_chains(const Position& position, const ChainKind& kind, const LinkGraph& graph, StepSink& sink,
                   const std::function<void(Step&)>& finish = {});

}  // namespace sudoku

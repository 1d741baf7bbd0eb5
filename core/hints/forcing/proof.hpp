#pragma once

#include <initializer_list>
#include <vector>

#include "hints/forcing/trail.hpp"

namespace sudoku {

// The part of a trail, from one assumption on, that some of its facts depend on.
struct Proof {
  std::vector<Fact> facts;     // In order, starting with the assumption.
  std::vector<Literal> needs;  // Facts from before the assumption.
  int nodes = 0;               // As the rating scale counts them: each goal's chain apart, and each nested chain once.
  int strength = 0;            // The greatest among its lemmas.
};

Proof proof_of(const Trail& trail, int assumption, std::initializer_list<Literal> goals);

// For a trail whose last fact denies an earlier one.
Proof proof_of_contradiction(const Trail& trail, int assumption);

// Adds the proof to the step as a branch, and what it relies on as premises. Its lemmas must still be on the trail.
void add_branch(const Trail& trail, const Proof& proof, bool contradiction, Step& step);

// Concludes that the literal holds.
void conclude(Literal literal, Step& step);

}  // namespace sudoku

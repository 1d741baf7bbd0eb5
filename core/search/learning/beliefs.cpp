#include "search/learning/beliefs.hpp"

#include <algorithm>
#include <cmath>

namespace sudoku {
namespace {

constexpr int kRounds = 30;
// Overlapping houses count some evidence twice, and would drive unbounded odds to certainty.
constexpr float kLongestOdds = 1e4F;

struct Message {
  int candidate;
  float odds = 1;  // What the group thinks of the candidate.
};

}  // namespace

std::vector<float> estimate_chances(const ExactCover& cover, const std::vector<bool>& open) {
  std::vector<std::vector<Message>> groups;
  for (const std::vector<int>& members : cover.groups) {
    std::vector<Message> group;
    for (const int member : members) {
      if (open[member]) group.push_back({member});
    }
    if (group.size() > 1) groups.push_back(std::move(group));
  }

  // The product of all messages to a candidate. A group takes its own out, and answers with the odds that every other
  // member is false.
  std::vector<float> odds(cover.candidates.size(), 1);
  for (int round = 0; round < kRounds; ++round) {
    for (std::vector<Message>& group : groups) {
      float total = 0;
      for (const Message& message : group) {
        odds[message.candidate] /= message.odds;
        total += odds[message.candidate];
      }
      for (Message& message : group) {
        const float others = std::max(total - odds[message.candidate], total / kLongestOdds);
        // Going halfway keeps the messages from swinging.
        message.odds = std::sqrt(message.odds * std::clamp(1 / others, 1 / kLongestOdds, kLongestOdds));
        odds[message.candidate] *= message.odds;
      }
    }
  }
  for (float& value : odds) value /= 1 + value;
  return odds;
}

}  // namespace sudoku

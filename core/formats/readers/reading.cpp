#include "formats/readers/reading.hpp"

#include <utility>

namespace sudoku {

void Reading::add(Form form, const TextLine& line, const std::function<Record()>& make) {
  Finding finding{form, line.name()};
  try {
    finding.record = make();
  } catch (const PlacedError& error) {
    finding.error = error.what();
  } catch (const Ambiguity& ambiguity) {
    finding.error = finding.place + ": " + ambiguity.what();
    finding.choices = ambiguity.choices();
  } catch (const Error& error) {
    finding.error = finding.place + ": " + error.what();
  }
  last_had_title = !title.empty();
  if (finding.record.title.empty()) finding.record.title = title;
  title.clear();
  follows_line = form == Form::Line || form == Form::Tagged;
  in_state_section = false;
  found.push_back(std::move(finding));
}

void Reading::refuse(Form form, const TextLine& line, const std::string& message) {
  add(form, line, [&]() -> Record { throw PlacedError(message); });
}

}  // namespace sudoku

#include "formats/readers/reading.hpp"

#include <utility>

namespace sudoku {

void Finding::fail(const CodedMessage& message) {
  error = message.english();
  coded_error = message;
}

void Reading::add(Form form, const TextLine& line, const std::function<Record()>& make) {
  Finding finding{.form = form, .place = line.name(), .line = line.number};
  try {
    finding.record = make();
  } catch (const PlacedError& error) {
    finding.fail(error.coded_message());
  } catch (const Ambiguity& ambiguity) {
    finding.fail(ambiguity.coded_message().at_line(line.number));
    finding.choices = ambiguity.choices();
  } catch (const Error& error) {
    finding.fail(error.coded_message().at_line(line.number));
  }
  last_had_title = !title.empty();
  if (finding.record.title.empty()) finding.record.title = title;
  title.clear();
  follows_line = form == Form::Line || form == Form::Tagged;
  in_state_section = false;
  found.push_back(std::move(finding));
}

void Reading::refuse(Form form, const TextLine& line, const CodedMessage& message) {
  add(form, line, [&]() -> Record { throw PlacedError(message); });
}

void Reading::refuse(Form form, const TextLine& line, const std::string& message) {
  refuse(form, line, CodedMessage::uncoded(message));
}

}  // namespace sudoku

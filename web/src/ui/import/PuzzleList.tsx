import { useSignal } from "@preact/signals";
import type { Grade } from "pencilmark";
import { puzzles } from "../../app";
import { givenCount } from "../../game/puzzle";
import { messages } from "../../messages/page";
import { importing as text } from "../../messages/transfer";
import { type Imported, isPuzzle } from "../../stores/puzzles/importing";

const PAGE = 100;

interface Props {
  records: Imported["records"];
  chosen: number;
  onChoose: (index: number) => void;
}

export function PuzzleList({ records, chosen, onChoose }: Props) {
  const shown = useSignal(PAGE);
  return (
    <ol class="puzzle-list" aria-label={text.list}>
      {records.slice(0, shown.value).map((record, index) => (
        <li key={index}>
          <button type="button" aria-current={index === chosen} onClick={() => onChoose(index)}>
            <span class="number">{index + 1}</span>
            {isPuzzle(record) ? (
              <>
                <span class="name">{record.title ?? text.untitled(record.size, givenCount(record))}</span>
                <span class="grade">{gradeText(puzzles.grades.value[index])}</span>
              </>
            ) : (
              <span class="name unread">{messages.asSentence(record.error)}</span>
            )}
          </button>
        </li>
      ))}
      {shown.value < records.length && (
        <li>
          <button type="button" class="more" onClick={() => (shown.value += PAGE)}>
            {text.more}
          </button>
        </li>
      )}
    </ol>
  );
}

export function gradeText(grade: Grade | undefined): string {
  if (!grade) return text.grading;
  if (grade.level === null || grade.rating === null) return text.grades[grade.status];
  return `${messages.levels[grade.level].name} ${messages.rating(grade.rating)}`;
}

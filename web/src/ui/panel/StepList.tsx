import type { Step } from "pencilmark";
import { messages } from "../../messages/page";
import { conclusionOf } from "../../messages/techniques";
import { nameOf } from "../../messages/techniques/names";
import type { Words } from "../../messages/words";

interface Props {
  steps: Step[];
  words: Words;
  /** Folds the steps of each technique together. */
  isGrouped: boolean;
  onOpen: (index: number) => void;
}

export function StepList({ steps, words, isGrouped, onOpen }: Props) {
  const entries = [...steps.entries()];
  const rows = (chosen: typeof entries) => (
    <ol class="step-list">
      {chosen.map(([index, step]) => (
        <li key={index}>
          <button type="button" onClick={() => onOpen(index)}>
            <span>
              {!isGrouped && <b>{nameOf(step.technique)} </b>}
              {conclusionOf(step, words)}
            </span>
            <span class="rating">{messages.rating(step.rating)}</span>
          </button>
        </li>
      ))}
    </ol>
  );
  if (!isGrouped) return rows(entries);
  const techniques = [...new Set(steps.map(({ technique }) => technique))];
  return (
    <>
      {techniques.map((technique, order) => {
        const chosen = entries.filter(([, step]) => step.technique === technique);
        return (
          <details key={technique} class="step-group" open={order === 0}>
            <summary>
              {nameOf(technique)} <small>{messages.steps.count(chosen.length)}</small>
            </summary>
            {rows(chosen)}
          </details>
        );
      })}
    </>
  );
}

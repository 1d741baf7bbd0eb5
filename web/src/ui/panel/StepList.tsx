import { coaching } from "messages:coaching";
import type { Step } from "pencilmark";
import { plainText } from "../../messages/phrase";
import { conclusionOf } from "../../messages/techniques/advice";
import { nameOf } from "../../messages/techniques/names";
import { ratingText } from "../../messages/values";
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
              {plainText(conclusionOf(step, words))}
            </span>
            <span class="rating">{ratingText(step.rating)}</span>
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
              {nameOf(technique)} <small>{coaching.steps.count({ count: chosen.length })}</small>
            </summary>
            {rows(chosen)}
          </details>
        );
      })}
    </>
  );
}

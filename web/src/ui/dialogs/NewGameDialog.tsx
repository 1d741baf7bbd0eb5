import { common } from "messages:common";
import { starting } from "messages:starting";
import { useSignal } from "@preact/signals";
import { PencilRuler } from "lucide-preact";
import type { Technique } from "pencilmark";
import { useEffect } from "preact/hooks";
import { engines, puzzles } from "../../app";
import { LEVELS } from "../../game/daily";
import { boardOptions } from "../../game/variants";
import { describeError } from "../../messages/errors";
import { nameOf } from "../../messages/techniques/names";
import type { Wish } from "../../stores/puzzles/making";
import { FileChooser } from "../import/FileChooser";
import { BoardPicker, chosenBoard, useLevels } from "./BoardPicker";
import { DailyForm } from "./DailyForm";
import { Dialog } from "./Dialog";
import { PasteForm } from "./PasteForm";
import { UnfinishedGames } from "./UnfinishedGames";

const text = starting;

export function NewGameDialog() {
  const failure = useSignal<string | undefined>(undefined);
  // The first visit's puzzle is made outside the dialog, and is not the dialog's to cancel.
  const hasAsked = useSignal(false);
  useEffect(() => () => hasAsked.value && puzzles.cancelMaking(), []);
  const board = chosenBoard();
  const levels = useLevels(board);
  const make = (wish: Wish) => {
    failure.value = undefined;
    hasAsked.value = true;
    puzzles.make(wish).catch((error: unknown) => (failure.value = describeError(error)));
  };
  return (
    <Dialog title={text.title}>
      <div class="halves">
        <div>
          <BoardPicker />
          <div class="levels">
            {levels.map((level, rank) => (
              <button key={level} type="button" onClick={() => make({ ...boardOptions(board), level })}>
                <b>{common.levels[level].name}</b> <small>{common.levels[level].needs}</small>
                <span class="rank" style={{ "--rank": rank + 1, "--ranks": LEVELS.length }} />
              </button>
            ))}
          </div>
          <TechniqueForm onMake={(wish) => make({ ...boardOptions(board), ...wish })} />
        </div>
        <div>
          <DailyForm onMake={make} />
          <PasteForm />
          <FileChooser>
            {board.kind !== "jigsaw" && (
              <button type="button" class="button" onClick={() => puzzles.editBlank(board)}>
                <PencilRuler aria-hidden />
                {text.typeIn}
              </button>
            )}
          </FileChooser>
          <UnfinishedGames />
        </div>
      </div>
      {hasAsked.value && <Progress />}
      {failure.value && (
        <p class="failure pinned" role="alert">
          {failure.value}
        </p>
      )}
    </Dialog>
  );
}

function Progress() {
  if (!puzzles.making.value) return null;
  const { wish, spent } = puzzles.making.value;
  return (
    <div class="progress">
      <p role="status">
        {"level" in wish ? text.makingLevel[wish.level] : text.makingTechnique({ technique: nameOf(wish.technique) })}
      </p>
      {spent === undefined ? (
        <progress key="unknown" aria-label={text.progress} />
      ) : (
        <progress aria-label={text.progress} value={spent} />
      )}
      <button type="button" class="button" onClick={puzzles.cancelMaking}>
        {common.buttons.cancel}
      </button>
    </div>
  );
}

function TechniqueForm({ onMake }: { onMake: (wish: Wish) => void }) {
  const techniques = useSignal<Technique[]>([]);
  const chosen = useSignal("x-wing");
  useEffect(() => {
    engines.quick.call("techniques", []).then(
      (all) => (techniques.value = all.toSorted((a, b) => a.rating - b.rating)),
      // A broken engine is reported as soon as a puzzle is asked of it.
      () => {},
    );
  }, []);
  const technique = techniques.value.find(({ id }) => id === chosen.value)?.id;
  return (
    <div class="field">
      <label for="technique">{text.byTechnique}</label>
      <select
        id="technique"
        value={chosen.value}
        onChange={({ currentTarget }) => (chosen.value = currentTarget.value)}
      >
        {techniques.value.map(({ id, rating }) => (
          <option key={id} value={id}>
            {text.technique({ technique: nameOf(id), rating })}
          </option>
        ))}
      </select>
      <button type="button" class="button" disabled={!technique} onClick={() => technique && onMake({ technique })}>
        {text.make}
      </button>
    </div>
  );
}

import { useSignal } from "@preact/signals";
import type { Step } from "pencilmark";
import { useMemo } from "preact/hooks";
import { type Game, shownDigits } from "../../game/game";
import { learning } from "../../messages/learning";
import { messages } from "../../messages/page";
import { nameOf } from "../../messages/techniques/names";
import { lessonOf } from "../../teach/lesson";
import { Pattern } from "../../teach/pattern";
import { follow, type Trail } from "../../teach/trail";
import { Figure } from "../board/Figure";
import { Legend } from "../panel/Legend";
import { Sentence } from "../panel/Sentence";
import { WalkOpeners, WalkStepper } from "../panel/walks";

/** A step with the words and the drawing that a hint would give it. */
export function Example({ game, step }: { game: Game; step: Step }) {
  const { puzzle } = game;
  const trail = useSignal<Trail>([]);
  const lesson = useMemo(() => lessonOf(new Pattern(step, puzzle, shownDigits(game))), [game, step]);
  const { page, walks } = follow(lesson, trail.value);
  const [walk, turn] = [walks.at(-1), trail.value.at(-1)];
  const turnTo = (next: Trail) => (trail.value = next);
  return (
    <>
      <Figure game={game} drawing={page.drawing} label={learning.guide.exampleOf(nameOf(step.technique))} />
      <section class="worked">
        <div role="status">
          <h3>
            {walk?.label ?? learning.guide.example}{" "}
            {walk && turn && <small>{messages.steps.position(turn.index, walk.length)}</small>}
          </h3>
          <p>
            <Sentence text={page.text} layout={puzzle} />{" "}
            <b>
              <Sentence text={page.conclusion ?? ""} layout={puzzle} />
            </b>
          </p>
        </div>
        <Legend drawing={page.drawing} layout={puzzle} />
        <div class="buttons">
          {walk && <WalkStepper lesson={lesson} trail={trail.value} onTurn={turnTo} />}
          <WalkOpeners page={page} trail={trail.value} onTurn={turnTo} />
        </div>
      </section>
    </>
  );
}

import type { HouseMatching } from "pencilmark/lab";
import { useLayoutEffect } from "preact/hooks";
import { newGame } from "../../game/game";
import { Figure } from "../../ui/board/Figure";
import { MarkShape, SetTag } from "../../ui/board/shapes";
import { Choices } from "../../ui/Choices";
import { PuzzleCard } from "../PuzzleCard";
import { Card } from "../parts/Card";
import { SelectField } from "../parts/fields";
import { JobStatus } from "../parts/JobStatus";
import { Key } from "../parts/Key";
import { gameOf } from "../replay/frames";
import { frameIndex } from "../replay/state";
import { subject } from "../subject";
import { lab } from "../text/lab";
import { capitalised, PlainWords } from "../text/words";
import { GraphPicture } from "./GraphPicture";
import { componentsOf, drawMatching, graphOf, removalsOf, STAGES, unmatchedCells } from "./graph";
import { MatchingTable } from "./MatchingTable";
import {
  canMatchFrame,
  frameCells,
  house,
  ORIGINS,
  origin,
  type Survey,
  stage,
  survey,
  surveyJob,
  takeSurvey,
} from "./state";

const text = lab.matching;

export function MatchingView() {
  useLayoutEffect(() => void takeSurvey(), [subject.value, frameCells.value]);
  const shown = survey.value;
  const matching = shown?.matchings[house.value];
  return (
    <>
      <div class="lab-setup">
        <PuzzleCard />
        <HouseCard />
      </div>
      <Card title={text.graphTitle} aside={shown && <small>{houseName(shown, house.value)}</small>}>
        <JobStatus job={surveyJob} />
        {shown && matching && <Filter matching={matching} words={new PlainWords(shown.puzzle)} />}
        {!subject.value && <p class="lab-empty">{text.empty}</p>}
      </Card>
      {shown && matching && <BoardCard survey={shown} matching={matching} />}
    </>
  );
}

const houseName = ({ puzzle }: Survey, index: number) => capitalised(new PlainWords(puzzle).house(index));

function HouseCard() {
  const shown = survey.value;
  const nameWithEffect = (index: number) => {
    const matching = shown?.matchings[index];
    return matching ? text.option(houseName(shown, index), matching.feasible, removalsOf(matching).length) : "";
  };
  return (
    <Card title={text.title}>
      <p class="lab-note">{text.about}</p>
      {canMatchFrame.value && (
        <Choices
          legend={text.position}
          options={ORIGINS}
          value={origin.value}
          label={(option) => (option === "frame" ? text.frame(frameIndex.value + 1) : text.givens)}
          onChange={(option) => (origin.value = option)}
        />
      )}
      <div class="lab-fields">
        <SelectField
          isWide
          label={text.house}
          options={[...(shown?.matchings.keys() ?? [])]}
          value={house.value}
          name={nameWithEffect}
          onChange={(index) => (house.value = index)}
        />
      </div>
    </Card>
  );
}

function Filter({ matching, words }: { matching: HouseMatching; words: PlainWords }) {
  if (matching.cells.length === 0) return <p class="lab-empty">{text.full}</p>;
  const graph = graphOf(matching, stage.value);
  const line = (kind: string) => <path class={`lab-edge ${kind}`} d="M-50 0H50" />;
  return (
    <>
      <Choices
        legend={text.stage}
        options={STAGES}
        value={stage.value}
        label={(option) => text.stages[option]}
        onChange={(option) => (stage.value = option)}
      />
      <p class="lab-caption" role="status">
        {captionOf(matching, words)}
      </p>
      <GraphPicture graph={graph} words={words} label={text.picture(words.house(house.value))} />
      <Key
        entries={[
          [text.key.plain, line("plain")],
          [text.key.matched, line("matched")],
          [text.key.removed, line("removed")],
        ]}
      />
      <MatchingTable matching={matching} words={words} />
    </>
  );
}

function captionOf(matching: HouseMatching, words: PlainWords): string {
  if (stage.value === "graph") return text.captions.graph(words, matching);
  if (!matching.feasible) return text.captions.infeasible(words, unmatchedCells(matching));
  if (stage.value === "matching") return text.captions.matching;
  if (stage.value === "components") return text.captions.components(componentsOf(matching).length);
  return text.captions.removals(words, removalsOf(matching));
}

function BoardCard({ survey: { puzzle, cells }, matching }: { survey: Survey; matching: HouseMatching }) {
  // Candidates outside the house would only distract.
  const placed = cells?.map((state) => ({ ...state, candidates: [] }));
  return (
    <Card title={text.boardTitle}>
      <Figure
        game={placed ? gameOf(puzzle, placed) : newGame(puzzle)}
        drawing={drawMatching(matching, house.value, stage.value)}
        label={text.board(new PlainWords(puzzle).house(house.value))}
      />
      <Key
        entries={[
          [text.key.matched, <MarkShape key="matched" mark={{ style: "key" }} radius={42} />],
          [text.key.removed, <MarkShape key="removed" mark={{ style: "removed" }} radius={42} />],
          [
            text.key.component,
            <g key="component" transform="scale(4)">
              <SetTag set={0} />
            </g>,
          ],
        ]}
      />
    </Card>
  );
}

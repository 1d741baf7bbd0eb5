import { Waypoints } from "lucide-preact";
import { newGame } from "../../game/game";
import { Figure } from "../../ui/board/Figure";
import { FrameShape, MarkShape } from "../../ui/board/shapes";
import { canMatchFrame, origin } from "../matching/state";
import { Card } from "../parts/Card";
import { JobStatus } from "../parts/JobStatus";
import { Key } from "../parts/Key";
import { subject } from "../subject";
import { lab } from "../text/lab";
import { PlainWords } from "../text/words";
import { showView } from "../view";
import { drawMoment, gameOf, type Moment } from "./frames";
import { frameIndex, isPlaying, lastIndex, moment, type Replay, replay, replayJob } from "./state";
import { Transport } from "./Transport";

export const REPLAY_CARD = "lab-replay";

const text = lab.replay;

export function ReplayCard() {
  const shown = replay.value;
  return (
    <Card id={REPLAY_CARD} title={text.title} aside={shown && <small>{lab.strategies[shown.strategy].name}</small>}>
      <JobStatus canStop job={replayJob} />
      {shown && moment.value ? <Search replay={shown} moment={moment.value} /> : <Unsearched />}
    </Card>
  );
}

function Unsearched() {
  return (
    <>
      {subject.value && <Figure game={newGame(subject.value)} label={text.puzzleBoard} />}
      <p class="lab-empty">{replay.value ? text.noFrames : text.empty}</p>
    </>
  );
}

function Search({ replay: { puzzle, strategy, frames, isCut }, moment }: { replay: Replay; moment: Moment }) {
  const isAtCut = isCut && frameIndex.value === lastIndex.value;
  const open = moment.cells.filter(({ digit }) => digit === 0).length;
  const showMatching = () => {
    isPlaying.value = false;
    origin.value = "frame";
    showView("matching");
  };
  return (
    <div class="lab-search">
      <Figure game={gameOf(puzzle, moment.cells)} drawing={drawMoment(moment)} label={text.board} />
      <div>
        <Transport frames={frames} />
        {/* A listener could not keep up with the frames as they play. */}
        <p class="lab-caption" role="status" aria-live={isPlaying.value ? "off" : "polite"}>
          <b data-kind={moment.frame.kind}>{text.kinds[moment.frame.kind]}</b>{" "}
          {text.frame(new PlainWords(puzzle), moment.frame, open, strategy === "min-conflicts" && open === 0)}{" "}
          {isAtCut && text.cut}
        </p>
        <Key
          entries={[
            [text.key.choice, <MarkShape key="choice" mark={{ style: "placed" }} radius={44} />],
            [text.key.earlier, <FrameShape key="earlier" style="blocker" />],
            [text.key.fault, <FrameShape key="fault" style="clash" />],
            [
              text.key.depth,
              <g key="depth">
                <path class="depth-line" d="M-50 40-10-30 15 15 50-40" />
                <path class="dead-ends" d="M-10-30h0" />
              </g>,
            ],
          ]}
        />
        <p class="lab-note">{lab.strategies[strategy].about}</p>
        <button type="button" class="button" disabled={!canMatchFrame.value} onClick={showMatching}>
          <Waypoints aria-hidden />
          {text.toMatching}
        </button>
      </div>
    </div>
  );
}

import { CircleCheck, Info, LoaderCircle, Pencil, TriangleAlert } from "lucide-preact";
import { coach, input, navigation, play, puzzles } from "../../app";
import { newGame } from "../../game/game";
import { messages } from "../../messages/page";
import { playing } from "../../messages/playing";
import { Words } from "../../messages/words";
import type { FlawPanel } from "../../stores/coach/panel";
import { Action, Card, type Content } from "./Card";
import { disguiseContent } from "./disguise";
import { editorContent } from "./editor";
import { Legend } from "./Legend";
import { practiceContent } from "./practice";
import { idleContent, solvedContent } from "./resting";
import { Sentence } from "./Sentence";
import { hintContent, stepsContent } from "./steps";

export function Panel() {
  return <Card {...content()} />;
}

function content(): Content {
  const shown = coach.panel.value;
  if (shown.kind === "flaw") return flawContent(shown);
  if (shown.kind === "busy") {
    const actions = <Action label={messages.buttons.cancel} onClick={coach.close} />;
    return { title: messages.busy[shown.job], icon: LoaderCircle, tone: "busy", actions, isPermanent: true };
  }
  const mode = play.mode.value;
  if (shown.kind === "idle" && mode.kind === "editing") return editorContent();
  if (shown.kind === "idle" && mode.kind === "practising" && play.game.value)
    return practiceContent(mode.exercise, play.game.value);
  if (!play.game.value || shown.kind === "idle") return play.solved.value ? solvedContent() : idleContent();

  const w = new Words(play.game.value.puzzle);
  switch (shown.kind) {
    case "hint":
      return hintContent(shown, w);
    case "moves":
    case "path":
      return stepsContent(shown, w);
    case "disguise":
    case "earlier":
      return disguiseContent(shown);
    case "verdict": {
      const { title, text } = messages.verdicts[shown.verdict];
      const isGood = shown.verdict === "correct" || shown.verdict === "rewound";
      const actions = shown.verdict === "amiss" && <Action label={playing.rewind} onClick={coach.rewind} />;
      return {
        title,
        icon: isGood ? CircleCheck : Info,
        tone: isGood ? "good" : undefined,
        text: <p>{text}</p>,
        actions,
      };
    }
    case "mistakes": {
      const { title, describe, remove } = messages.mistakes;
      const cells = shown.mistakes.map(({ cell }) => cell);
      const actions = (
        <>
          <Action label={playing.rewind} onClick={coach.rewind} />
          <Action label={remove(cells.length)} onClick={() => input.move({ type: "erase", cells })} />
        </>
      );
      return { ...trouble(title(cells.length), describe(w, shown.mistakes)), actions };
    }
    case "notes": {
      const { title, text, clear } = messages.doubtfulNotes;
      const actions = <Action label={clear} onClick={() => input.move({ type: "erase", cells: shown.cells })} />;
      return { ...trouble(title, text(w, shown.cells)), icon: Pencil, actions };
    }
  }
}

function trouble(title: string, sentence: string): Content {
  const text = (
    <p>
      <Sentence text={sentence} />
    </p>
  );
  return { title, icon: TriangleAlert, tone: "bad", text, extra: <Legend /> };
}

function flawContent({ puzzle, diagnosis, text }: FlawPanel): Content {
  const { titles, describe, edit, playAnyway } = messages.flaw;
  const isPlayable = diagnosis.status === "multiple" || diagnosis.status === "timeout";
  const editText = () => {
    puzzles.setDraft(text);
    navigation.openDialog("new-game");
  };
  const actions = (
    <>
      {isPlayable && <Action label={playAnyway} onClick={() => puzzles.begin(newGame(puzzle))} />}
      <Action label={edit} isPrimary onClick={editText} />
    </>
  );
  return { ...trouble(titles[diagnosis.status], describe(new Words(puzzle), diagnosis)), actions };
}

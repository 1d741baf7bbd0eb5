import { common } from "messages:common";
import { playing } from "messages:playing";
import { CircleCheck, PencilRuler, TriangleAlert } from "lucide-preact";
import { coach, input, play, puzzles } from "../../app";
import { nameOf } from "../../messages/techniques/names";
import { Action, type Content } from "./Card";

export function editorContent(): Content {
  const text = playing.editor;
  const status = coach.findings.value?.diagnosis.status ?? "empty";
  const { level, rating, technique } = coach.findings.value?.grade ?? {};
  const isBad = status === "clash" || status === "none";
  const isGood = status === "unique";
  return {
    title: text.titles[status],
    icon: isGood ? CircleCheck : isBad ? TriangleAlert : PencilRuler,
    tone: isGood ? "good" : isBad ? "bad" : undefined,
    detail: text.givens({ count: play.typedLine.value?.replaceAll(".", "").length ?? 0 }),
    text: (
      <p>
        {level && rating && technique
          ? text.graded({ level: common.levels[level].name, rating, technique: nameOf(technique) })
          : text.texts[status]}
      </p>
    ),
    actions: (
      <>
        <Action label={text.leave} onClick={puzzles.returnToGame} />
        <Action label={text.clear} onClick={() => input.move({ type: "restart" })} />
        {isGood && <Action label={text.play} isPrimary onClick={puzzles.playTyped} />}
      </>
    ),
    isPermanent: true,
  };
}

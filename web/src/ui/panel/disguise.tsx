import { coaching } from "messages:coaching";
import { History, Shuffle } from "lucide-preact";
import { coach, puzzles } from "../../app";
import { isSolved } from "../../game/game";
import { dateText, durationText } from "../../messages/values";
import type { DisguisePanel } from "../../stores/coach/panel";
import { Action, type Content } from "./Card";

const text = coaching.disguise;

export function disguiseContent({ kind, earlier }: DisguisePanel): Content {
  if (kind === "disguise") {
    return {
      title: text.title,
      icon: Shuffle,
      text: <p>{text.explanation}</p>,
      actions: <Action label={text.see} onClick={() => coach.showEarlierGame(earlier)} />,
    };
  }
  const { game, startedAt, elapsedMs } = earlier;
  return {
    title: text.earlier({ date: dateText(startedAt) }),
    icon: History,
    text: (
      <p>{(isSolved(game) ? text.solved : text.unfinished)({ time: durationText(Math.floor(elapsedMs / 1000)) })}</p>
    ),
    actions: (
      <>
        {!isSolved(game) && <Action label={text.resume} onClick={() => puzzles.resume(earlier)} />}
        <Action label={text.back} isPrimary onClick={coach.close} />
      </>
    ),
  };
}

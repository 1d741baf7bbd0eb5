import { coaching } from "messages:coaching";
import { CircleCheck, Info, Target, TriangleAlert } from "lucide-preact";
import { coach, play, puzzles } from "../../app";
import type { Game } from "../../game/game";
import { paragraph } from "../../messages/joining";
import type { Phrase } from "../../messages/phrase";
import { ideaOf, nameOf } from "../../messages/techniques/names";
import { Words } from "../../messages/words";
import { type Exercise, judge } from "../../teach/attempt";
import { Action, type Content } from "./Card";
import { Sentence } from "./Sentence";

const text = coaching.practice;

export function practiceContent(exercise: Exercise, attempt: Game): Content {
  const { technique, start, steps } = exercise;
  const [name, words] = [nameOf(technique), new Words(start.puzzle)];
  const judgement = judge(exercise, attempt);
  const leave = <Action label={text.leave} onClick={puzzles.returnToGame} />;
  const another = (
    <Action
      label={text.another}
      isPrimary={judgement.verdict === "right"}
      onClick={() => puzzles.practise(technique)}
    />
  );
  const card = (sentence: Phrase, ...actions: Content["actions"][]) => ({
    technique,
    isPermanent: true,
    text: (
      <p>
        <Sentence text={sentence} />
      </p>
    ),
    actions,
  });

  switch (judgement.verdict) {
    case "untried": {
      const isPlacing = steps.some(({ placements }) => placements.length > 0);
      return {
        title: name,
        icon: Target,
        ...card(paragraph(ideaOf(technique), text.task({ isPlacing })), leave, another),
      };
    }
    case "right": {
      const reveal = <Action label={text.show} onClick={() => coach.revealExercise(judgement.step)} />;
      return {
        title: text.titles.right,
        icon: CircleCheck,
        tone: "good",
        ...card(text.right({ technique: name, missed: judgement.missed }), leave, reveal, another),
      };
    }
    default: {
      const { verdict, claim } = judgement;
      const isWrong = verdict === "wrong";
      const sentence = isWrong
        ? text.wrong({ isPlaced: claim.isPlaced, digit: words.digit(claim.digit), cell: words.cell(claim.cell) })
        : text.unproven({ claim: words.claim(claim, claim.isPlaced), technique: name });
      const retry = <Action label={text.retry} isPrimary onClick={play.restartExercise} />;
      return {
        title: text.titles[verdict],
        icon: isWrong ? TriangleAlert : Info,
        tone: isWrong ? "bad" : undefined,
        ...card(sentence, leave, retry),
      };
    }
  }
}

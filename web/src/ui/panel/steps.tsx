// The panel's content for a hint, the list of moves, and the solution path.
import { ChevronLeft, ChevronRight, Lightbulb, List, ListTree, Route, ScanEye } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { coach, input } from "../../app";
import { messages } from "../../messages/page";
import { whereToLook } from "../../messages/techniques";
import { ideaOf, nameOf } from "../../messages/techniques/names";
import type { Words } from "../../messages/words";
import type { HintPanel, StepsPanel } from "../../stores/coach/panel";
import { focusOf } from "../../teach/focus";
import { IconButton } from "../IconButton";
import { Action, type Content } from "./Card";
import { Legend } from "./Legend";
import { Sentence } from "./Sentence";
import { StepList } from "./StepList";
import { WalkOpeners, WalkStepper } from "./walks";

const applyButton = <Action key="onward" label={messages.buttons.apply} isPrimary onClick={input.applyShownStep} />;

export function hintContent({ steps, index, depth, doubtfulCells }: HintPanel, w: Words): Content {
  const detail = steps.length > 1 ? messages.hint.progress(index, steps.length) : undefined;
  if (depth === "pattern" || !coach.pattern.value) return lessonContent(detail, applyButton);
  const { technique } = coach.pattern.value.step;
  const look = whereToLook(focusOf(coach.pattern.value), w);
  return {
    title: depth === "where" ? messages.hint.where : nameOf(technique),
    icon: depth === "where" ? ScanEye : Lightbulb,
    technique: depth === "where" ? undefined : technique,
    detail,
    text: (
      <>
        <p>
          <Sentence text={depth === "where" ? look : `${ideaOf(technique)} ${look}`} />
        </p>
        {doubtfulCells.length > 0 && (
          <p class="remark">
            <Sentence text={messages.doubtfulNotes.text(w, doubtfulCells)} />
          </p>
        )}
      </>
    ),
    actions: <Action key="onward" label={messages.hint.deeper[depth]} onClick={coach.hint} />,
  };
}

export function stepsContent(shown: StepsPanel, w: Words): Content {
  const { kind, steps, index, isPartial } = shown;
  const text = messages.steps;
  const open = coach.browseTo;
  if (index === undefined) {
    const intro = kind === "moves" ? text.movesIntro(steps.length) : text.pathIntro(steps.length);
    return {
      title: text[kind],
      icon: kind === "moves" ? ListTree : Route,
      text: <p>{kind === "path" && isPartial ? `${intro} ${text.partial}` : intro}</p>,
      extra: <StepList steps={steps} words={w} isGrouped={kind === "moves"} onOpen={open} />,
    };
  }
  const browser = (
    <div class="stepper">
      <IconButton icon={List} label={text.list} onClick={() => open(undefined)} />
      <IconButton icon={ChevronLeft} label={text.previous} isDisabled={index === 0} onClick={() => open(index - 1)} />
      {kind === "path" && (
        <input
          type="range"
          aria-label={text.slider}
          min={1}
          max={steps.length}
          value={index + 1}
          onInput={({ currentTarget }) => open(currentTarget.valueAsNumber - 1)}
        />
      )}
      <IconButton
        icon={ChevronRight}
        label={text.next}
        isDisabled={index === steps.length - 1}
        onClick={() => open(index + 1)}
      />
    </div>
  );
  return lessonContent(text.position(index, steps.length), kind === "moves" && applyButton, browser);
}

function lessonContent(detail: string | undefined, apply: ComponentChildren, browser?: ComponentChildren): Content {
  if (!coach.pattern.value || !coach.lesson.value || !coach.place.value) return { title: "" };
  const { page, walks } = coach.place.value;
  const walk = walks.at(-1);
  const turn = coach.trail.value.at(-1);
  return {
    title: walk?.label ?? nameOf(coach.pattern.value.step.technique),
    icon: Lightbulb,
    technique: coach.pattern.value.step.technique,
    detail: walk && turn ? messages.steps.position(turn.index, walk.length) : detail,
    text: (
      <>
        {walks.length > 1 && <p class="remark">{messages.walk.within(walks.slice(0, -1).map(({ label }) => label))}</p>}
        <p>
          <Sentence text={page.text} />{" "}
          {page.conclusion && (
            <strong>
              <Sentence text={page.conclusion} />
            </strong>
          )}
        </p>
      </>
    ),
    extra: <Legend />,
    actions: (
      <>
        {walk ? <WalkStepper lesson={coach.lesson.value} trail={coach.trail.value} onTurn={coach.turnTo} /> : browser}
        <WalkOpeners page={page} trail={coach.trail.value} onTurn={coach.turnTo} />
        {apply}
      </>
    ),
  };
}

// Playing, stepping and scrubbing through a search.
import { Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from "lucide-preact";
import type { Frame } from "pencilmark/lab";
import { IconButton } from "../../ui/IconButton";
import { memo } from "../../ui/memo";
import { lab } from "../text/lab";
import { frameIndex, goTo, isPlaying, lastIndex, SPEEDS, speed, togglePlaying } from "./state";

const text = lab.replay;

export function Transport({ frames }: { frames: Frame[] }) {
  const [index, last] = [frameIndex.value, lastIndex.value];
  return (
    <>
      <div class="lab-timeline">
        <Profile frames={frames} />
        <input
          type="range"
          aria-label={text.slider}
          aria-valuetext={text.place(index + 1, last + 1)}
          min={0}
          max={last}
          value={index}
          onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
        />
      </div>
      <div class="lab-transport">
        <IconButton icon={SkipBack} label={text.first} isDisabled={index === 0} onClick={() => goTo(0)} />
        <IconButton icon={StepBack} label={text.previous} isDisabled={index === 0} onClick={() => goTo(index - 1)} />
        <span class="lab-play">
          <IconButton
            icon={isPlaying.value ? Pause : Play}
            label={isPlaying.value ? text.pause : text.play}
            isDisabled={last === 0}
            onClick={togglePlaying}
          />
        </span>
        <IconButton icon={StepForward} label={text.next} isDisabled={index === last} onClick={() => goTo(index + 1)} />
        <IconButton icon={SkipForward} label={text.last} isDisabled={index === last} onClick={() => goTo(last)} />
        <small aria-hidden="true">{text.place(index + 1, last + 1)}</small>
        <select
          class="select"
          aria-label={text.speed}
          value={speed.value}
          onChange={({ currentTarget }) => (speed.value = Number(currentTarget.value))}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {text.perSecond(option)}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}

/** The depth of the search from frame to frame, with a dot at each dead end. */
const Profile = memo(({ frames }: { frames: Frame[] }) => {
  const deepest = Math.max(1, ...frames.map(({ depth }) => depth));
  const last = Math.max(1, frames.length - 1);
  const points = frames.map(({ depth }, index) => `${index} ${deepest - depth}`);
  const deadEnds = points.filter((_, index) => frames[index]?.kind === "fail");
  return (
    <svg viewBox={`0 0 ${last} ${deepest}`} preserveAspectRatio="none" aria-hidden="true">
      <path class="depth-area" d={`M0 ${deepest}L${points.join("L")}V${deepest}z`} />
      <path class="depth-line" d={`M${points.join("L")}`} />
      <path class="dead-ends" d={deadEnds.map((point) => `M${point}h0`).join("")} />
    </svg>
  );
});

import { common } from "messages:common";
import { starting } from "messages:starting";
import { settings } from "../../app";
import { dayOf, LEVELS } from "../../game/daily";
import type { Wish } from "../../stores/puzzles/making";

export function DailyForm({ onMake }: { onMake: (wish: Wish) => void }) {
  const text = starting;
  const level = settings.current.value.dailyLevel;
  return (
    <div class="field">
      <label for="daily">
        {text.daily} <small>{text.dailyHelp}</small>
      </label>
      <select
        id="daily"
        value={level}
        onChange={({ currentTarget }) => settings.change({ dailyLevel: LEVELS[currentTarget.selectedIndex] ?? level })}
      >
        {LEVELS.map((option) => (
          <option key={option} value={option}>
            {common.levels[option].name}
          </option>
        ))}
      </select>
      <button type="button" class="button" onClick={() => onMake({ level, day: dayOf(new Date()) })}>
        {text.playDaily}
      </button>
    </div>
  );
}

import { settings } from "../../app";
import { dayOf, LEVELS } from "../../game/daily";
import { messages } from "../../messages/page";
import type { Wish } from "../../stores/puzzles/making";

export function DailyForm({ onMake }: { onMake: (wish: Wish) => void }) {
  const text = messages.newGame;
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
            {messages.levels[option].name}
          </option>
        ))}
      </select>
      <button type="button" class="button" onClick={() => onMake({ level, day: dayOf(new Date()) })}>
        {text.playDaily}
      </button>
    </div>
  );
}

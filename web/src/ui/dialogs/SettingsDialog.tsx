import type { Alphabet } from "pencilmark";
import { game, gameId, relabel } from "../../app/current";
import { closePanel } from "../../app/panel";
import { changeSettings, settings } from "../../app/settings";
import { ALPHABETS, isLarge, symbolOf } from "../../game/puzzle";
import { messages } from "../../messages/page";
import { THEMES } from "../../storage/settings";
import { Choices } from "../Choices";
import { Dialog } from "./Dialog";

export function SettingsDialog() {
  const text = messages.settings;
  const setUniqueness = (uniqueness: boolean) => {
    changeSettings({ uniqueness });
    // An open hint was found under the old setting.
    closePanel();
  };
  return (
    <Dialog title={text.title}>
      <label class="switch">
        <span>
          {text.uniqueness} <small>{text.uniquenessHelp}</small>
        </span>
        <input
          type="checkbox"
          checked={settings.value.uniqueness}
          onChange={({ currentTarget }) => setUniqueness(currentTarget.checked)}
        />
      </label>
      <SymbolChoice />
      <Choices
        legend={text.theme}
        options={THEMES}
        value={settings.value.theme}
        label={(theme) => text.themes[theme]}
        onChange={(theme) => changeSettings({ theme })}
      />
      <h3>{text.keysTitle}</h3>
      <dl class="keys">
        {text.keys.map(([keys, effect]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}

const SAMPLE_SIZE = 16;

/** For the game on the board if it is large or came with its own alphabet, and for large games to come. */
function SymbolChoice() {
  const puzzle = game.value?.puzzle;
  const affected = puzzle && (isLarge(puzzle) || puzzle.alphabet) ? puzzle : undefined;
  const size = affected?.size ?? SAMPLE_SIZE;
  const value = affected ? (affected.alphabet ?? "standard") : settings.value.alphabet;
  const choose = (alphabet: Alphabet) => {
    changeSettings({ alphabet });
    if (affected && gameId.value) relabel(gameId.value, { alphabet });
  };
  return (
    <Choices
      legend={messages.settings.symbols}
      options={ALPHABETS.filter((alphabet) => alphabet !== "numbers-from-zero" || alphabet === value)}
      value={value}
      label={(alphabet) =>
        messages.settings.alphabet(symbolOf({ size, alphabet }, 1), symbolOf({ size, alphabet }, size))
      }
      onChange={choose}
    />
  );
}

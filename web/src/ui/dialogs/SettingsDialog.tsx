import { closePanel } from "../../app/panel";
import { changeSettings, settings } from "../../app/settings";
import { messages } from "../../messages/page";
import { THEMES } from "../../storage/settings";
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
      <fieldset class="choices">
        <legend>{text.theme}</legend>
        {THEMES.map((theme) => (
          <label key={theme}>
            <input
              type="radio"
              name="theme"
              checked={settings.value.theme === theme}
              onChange={() => changeSettings({ theme })}
            />
            {text.themes[theme]}
          </label>
        ))}
      </fieldset>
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

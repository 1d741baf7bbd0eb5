import type { Engines } from "../../engine/engines";
import type { LocalStore } from "../../storage/local";
import type { Coach } from "../coach/store";
import type { Input } from "../input/store";
import type { Library } from "../library";
import type { Navigation } from "../navigation";
import type { Notices } from "../notices";
import type { Parts } from "../parts";
import type { Play } from "../play";
import type { SettingsStore } from "../settings";

/** Putting a puzzle on the board touches every other store. */
export interface Needs {
  engines: Engines;
  local: LocalStore;
  settings: SettingsStore;
  notices: Notices;
  navigation: Navigation;
  parts: Parts;
  library: Library;
  play: Play;
  coach: Coach;
  input: Input;
}

// Everything that is kept, as one file.
import * as v from "valibot";
import { keeping } from "../messages/keeping";
import { addRecord, allRecords } from "./games";
import { parseJson } from "./local";
import { decode } from "./record";
import { type Settings, settingsFrom } from "./settings";

const FORMAT = "pencilmark-backup";
const VERSION = 1;

const Header = v.object({ format: v.literal(FORMAT), version: v.number() });
const Backup = v.object({ version: v.literal(VERSION), settings: v.unknown(), games: v.array(v.unknown()) });

/** Records that cannot be read go in too, for a version that can read them. */
export async function writeBackup(settings: Settings): Promise<string> {
  return JSON.stringify({ format: FORMAT, version: VERSION, settings, games: await allRecords() });
}

/** Adds the games that are not here yet, and overwrites none. Throws an error whose message can be shown. */
export async function restoreBackup(text: string): Promise<{ added: number; known: number; settings: Settings }> {
  const file = parseJson(text);
  if (!v.is(Header, file)) throw new Error(keeping.backup.notABackup);
  if (file.version > VERSION) throw new Error(keeping.backup.newer);
  const parsed = v.safeParse(Backup, file);
  if (!parsed.success) throw new Error(keeping.backup.notABackup);
  const { games, settings } = parsed.output;

  const present = new Set((await allRecords()).map(identityOf));
  let added = 0;
  for (const record of games) {
    if (present.has(identityOf(record))) continue;
    if (!(await addRecord(record))) throw new Error(keeping.backup.full(added));
    present.add(identityOf(record));
    added++;
  }
  return { added, known: games.length - added, settings: settingsFrom(settings) };
}

/** One game in one position is the same, however long its clock has run on since. */
function identityOf(record: unknown): string {
  const saved = decode(record);
  return JSON.stringify(
    typeof saved === "string" ? record : [saved.startedAt, saved.game.puzzle.line, saved.game.cells],
  );
}

import { clues } from "messages:clues";
import type { Credits } from "../game/puzzle";
import { paragraph } from "../messages/joining";

/** Names what a puzzle came with that is not on the board, so that no rule is dropped silently. */
export function UnreadNote({ puzzle: { unread = [] } }: { puzzle: Credits }) {
  const missing = unread.map((code) => clues.unread[code]);
  return missing.length > 0 ? <p class="remark">{paragraph(...missing)}</p> : null;
}

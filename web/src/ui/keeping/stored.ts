import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { type Found, findAll } from "../../storage/games";

/** What the store holds, once it has been read, and a way to read it again. */
export function useStoredGames(): [found: Found | undefined, refresh: () => Promise<void>] {
  const found = useSignal<Found | undefined>(undefined);
  const refresh = async () => {
    found.value = await findAll();
  };
  useEffect(() => void refresh(), []);
  return [found.value, refresh];
}

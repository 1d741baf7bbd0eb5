import { common } from "messages:common";
import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { navigation, notices } from "../../app";
import { Problem } from "../../game/problem";

/** A dialog whose code is fetched when it is first opened. */
export function lazyDialog(load: () => Promise<FunctionComponent>): FunctionComponent {
  const loaded = signal<FunctionComponent | undefined>(undefined);
  return function LazyDialog() {
    useEffect(() => {
      load().then((component) => (loaded.value = component), reportFailure);
    }, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded /> : null;
  };
}

function reportFailure(): void {
  navigation.closeDialog();
  // A browser remembers a module that failed until the page is loaded again.
  notices.show({ cause: new Problem("screenFailed"), offer: { label: common.reload, run: () => location.reload() } });
}

import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { navigation, notices } from "../../app";
import { messages } from "../../messages/page";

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
  notices.show({ text: messages.screenFailed, offer: { label: messages.reload, run: () => location.reload() } });
}

import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { parts } from "../app";

/** A dialog or a screen whose code is fetched when it is first shown. */
export function lazy(load: () => Promise<FunctionComponent>, Waiting?: FunctionComponent): FunctionComponent {
  const loaded = signal(Waiting);
  return function Lazy() {
    useEffect(() => {
      // `parts` deals with a failure.
      parts.load(load).then(
        (component) => (loaded.value = component),
        () => {},
      );
    }, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded /> : null;
  };
}

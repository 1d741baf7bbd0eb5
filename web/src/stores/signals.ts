import { computed, effect, type ReadonlySignal, type Signal } from "@preact/signals";

/** A view of a store's own signal that cannot be written, even by a cast. */
export function readOnly<Value>(source: Signal<Value>): ReadonlySignal<Value> {
  return computed(() => source.value);
}

/** An effect whose work is cancelled when the signals that it read have changed. */
export function cancellingEffect(start: (signal: AbortSignal) => void): void {
  effect(() => {
    const running = new AbortController();
    start(running.signal);
    return () => running.abort();
  });
}

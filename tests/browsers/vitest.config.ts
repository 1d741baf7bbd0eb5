import { defineConfig } from "vitest/config";

// The limits are for a hung run on a busy machine.
export default defineConfig({
  test: { include: ["tests/browsers/*.test.ts"], testTimeout: 300_000, expect: { poll: { timeout: 60_000 } } },
});

import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "web", include: ["tests/web/**/*.test.ts"], testTimeout: 60_000 } },
      { test: { name: "package", include: ["tests/package/**/*.test.ts"], testTimeout: 120_000 } },
    ],
  },
});

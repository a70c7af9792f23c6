import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    // Many tests run TeX, and share two cores while they do.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});

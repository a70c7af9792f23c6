import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Many tests run TeX, and share two cores while they do.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});

import type { TestProjectConfiguration } from "vitest/config";

export default [
  {
    test: {
      name: "node",
      include: ["{packages,apps}/*/test/**/*.test.ts"],
      exclude: ["**/node_modules/**", "**/*.browser.test.ts"],
      testTimeout: 60_000,
      hookTimeout: 60_000,
      // Tests import the built packages, and Node loads them as it does for users.
      server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
    },
  },
] satisfies TestProjectConfiguration[];

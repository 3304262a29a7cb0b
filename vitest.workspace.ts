import { playwright } from "@vitest/browser-playwright";
import type { TestProjectConfiguration } from "vitest/config";
import { launchOptions } from "./.ci/chromium.mjs";

const inNode = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  // Tests import the built packages, and Node loads them as it does for users.
  server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
};

export default [
  {
    test: {
      ...inNode,
      name: "node",
      include: ["{packages,apps}/*/test/**/*.test.ts"],
      exclude: ["**/node_modules/**", "**/*.{browser,judge}.test.ts"],
    },
  },
  {
    test: {
      name: "browser",
      include: ["{packages,apps}/*/test/**/*.browser.test.ts"],
      exclude: ["**/node_modules/**"],
      testTimeout: 60_000,
      hookTimeout: 60_000,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions: launchOptions() }),
        instances: [{ browser: "chromium" }],
      },
    },
  },
  // These need tools that .ci/run installs, such as umoci and GNU tar.
  { test: { ...inNode, name: "judges", include: ["{packages,apps}/*/test/**/*.judge.test.ts"] } },
] satisfies TestProjectConfiguration[];

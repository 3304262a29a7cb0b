import { playwright } from "@vitest/browser-playwright";
import type { TestProjectConfiguration } from "vitest/config";
import { launchOptions } from "./.ci/chromium.mjs";

const inNode = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  // Tests import the built packages, and Node loads them as it does for users.
  server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
};

// Vite reloads the page in mid-test when it meets a dependency that it was not told of.
const BROWSER_DEPENDENCIES = Object.entries({
  "adapter-indexeddb": ["idb-keyval"],
  "adapter-tar": ["@noble/hashes/sha2", "fzstd", "xxhash-wasm"],
  "adapter-zip": ["fflate/browser"],
  collections: ["sorted-btree"],
  convert: ["@noble/hashes/legacy", "@noble/hashes/utils", "diff"],
  vfs: ["picomatch/posix.js"],
}).flatMap(([owner, names]) => names.map((name) => `@stratafs/${owner} > ${name}`));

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
    optimizeDeps: { include: BROWSER_DEPENDENCIES },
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

interface Finder {
  launchOptions(): { executablePath: string; args: string[]; env?: Record<string, string> };
}

/** The Chromium that the tests use. */
export const { launchOptions }: Finder = await import(new URL("../../../../.ci/chromium.mjs", import.meta.url).href);

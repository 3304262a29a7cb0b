interface Finder {
  launchOptions(): { executablePath: string; args: string[] };
}

/** The Chromium that the tests use. */
export const { launchOptions }: Finder = await import(new URL("../../../../.ci/chromium.mjs", import.meta.url).href);

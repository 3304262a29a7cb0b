import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built app be served from any folder.
  base: "./",
  // The page's content security policy allows no data: addresses.
  build: { assetsInlineLimit: 0 },
  worker: { format: "es" },
});

import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built app be served from any folder.
  base: "./",
  // The page's content security policy allows no data: addresses.
  build: { assetsInlineLimit: 0 },
  // Vite does not look into workers, and reloads the page when it meets their dependencies late.
  optimizeDeps: { entries: ["index.html", "src/worker/*.ts"] },
  worker: { format: "es" },
});

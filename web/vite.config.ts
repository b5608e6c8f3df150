import { defineConfig } from "vite";

export default defineConfig({
  build: {
    outDir: "target/classes/web",
    // The page's Content-Security-Policy allows no inline fonts.
    assetsInlineLimit: 0,
    // MapLibre is one large chunk, which only the viewer loads.
    chunkSizeWarningLimit: 1500,
    license: { fileName: "licenses.md" },
    reportCompressedSize: false,
  },
  worker: { format: "es" },
  server: {
    fs: { allow: [".", "../examples", "../LICENSE"] },
    proxy: { "/api": { target: "http://127.0.0.1:8080", changeOrigin: false } },
  },
});

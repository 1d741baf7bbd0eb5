import preact from "@preact/preset-vite";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { messageCatalogue, siteText } from "./scripts/messages/plugin.mjs";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

// Only in the build: the development server injects inline styles.
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

// The lab's entry points are named so that this matches its script, styles, worker and module, and nothing else.
const LAB_FILE = /assets\/lab-[^/]+$/;

// For web/src/platform/offline-lab.ts, which cannot know the files' hashed names.
const labFileList: Plugin = {
  name: "lab-file-list",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      const source = JSON.stringify(Object.keys(bundle).filter((file) => LAB_FILE.test(file)));
      this.emitFile({ type: "asset", fileName: "on-demand.json", source });
    },
  },
};

export default defineConfig({
  root: "web",
  base: "./",
  // The policy forbids data: addresses, so nothing is inlined.
  build: { outDir: "../dist", emptyOutDir: true, assetsInlineLimit: 0, modulePreload: { polyfill: false } },
  worker: { format: "es" },
  plugins: [
    preact(),
    messageCatalogue(),
    contentSecurityPolicy,
    labFileList,
    VitePWA({
      injectRegister: "script-defer",
      includeManifestIcons: false,
      // A new release waits for the player (web/src/platform/updates.ts), so old and new files never mix.
      workbox: {
        globPatterns: ["**/*.{html,js,css,wasm,woff2,svg,json}"],
        globIgnores: ["assets/lab-*"],
        runtimeCaching: [
          {
            urlPattern: LAB_FILE,
            handler: "CacheFirst",
            options: { cacheName: "pencilmark-lab", matchOptions: { ignoreVary: true } },
          },
        ],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
      manifest: {
        name: siteText("name"),
        short_name: siteText("name"),
        description: siteText("shortDescription"),
        display: "standalone",
        theme_color: "#f6f4ef",
        background_color: "#f6f4ef",
        icons: [
          { src: "icon-192.png", sizes: "192x192", type: "image/png" },
          { src: "icon-512.png", sizes: "512x512", type: "image/png" },
          { src: "icon-maskable.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
        ],
      },
    }),
  ],
});

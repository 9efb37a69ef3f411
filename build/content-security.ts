import type { Plugin } from 'vite';

const POLICY = [
  "default-src 'self'",
  // Cesium compiles WebAssembly as it loads.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Charts and pop-ups bring style elements of their own.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob: https://gibs.earthdata.nasa.gov",
  "connect-src 'self' https://celestrak.org https://gibs.earthdata.nasa.gov",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** In the page itself, so that it holds on any static host. The development server needs inline scripts. */
export function contentSecurity(): Plugin {
  return {
    name: 'content-security',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY.join('; ')}" />`,
      ),
  };
}

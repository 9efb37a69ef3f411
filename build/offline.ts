import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const DARK = '#0b0f16';

/** The manifest that makes the app installable, and a service worker that keeps every built file. */
export function offline(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Overfly',
      short_name: 'Overfly',
      lang: 'en-GB',
      theme_color: DARK,
      background_color: DARK,
      icons: [192, 512].map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
      shortcuts: [{ name: 'Kiosk', url: './?kiosk' }],
    },
    workbox: {
      globPatterns: ['**/*'],
      globIgnores: ['manifest.webmanifest'],
      maximumFileSizeToCacheInBytes: 6 * 2 ** 20,
      ignoreURLParametersMatching: [/./],
      // Only the app's own files are answered, so that other pages under the same path are left alone.
      navigateFallback: null,
      // The first visit is covered without a reload. Later releases never skip their wait.
      clientsClaim: true,
      skipWaiting: false,
      inlineWorkboxRuntime: true,
    },
  });
}

import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { viteStaticCopy } from 'vite-plugin-static-copy';
import { contentSecurity } from './build/content-security.ts';
import { leaveOut } from './build/leave-out.ts';
import { offline } from './build/offline.ts';
import { KEEP_CONSTANTS } from './build/output.ts';
import { places } from './build/places.ts';

const CESIUM = 'node_modules/cesium/Build/Cesium';

export default defineConfig({
  // Relative addresses throughout, so the build runs under any path.
  base: './',
  define: { CESIUM_BASE_URL: JSON.stringify('./cesium/') },
  plugins: [
    leaveOut(),
    react(),
    contentSecurity(),
    viteStaticCopy({
      silent: true,
      targets: [
        { src: `${CESIUM}/Workers`, dest: 'cesium' },
        {
          src: `${CESIUM}/Assets/{IAU2006_XYS,Images,approximateTerrainHeights.json}`,
          dest: 'cesium/Assets',
        },
        { src: `${CESIUM}/Assets/Textures/NaturalEarthII`, dest: 'cesium/Assets/Textures' },
      ],
    }),
    offline(),
  ],
  worker: {
    format: 'es',
    plugins: () => [leaveOut(), places()],
    rolldownOptions: { output: KEEP_CONSTANTS },
  },
  // Packages that only the worker imports, which the first visit would otherwise reload the page to find.
  optimizeDeps: { include: ['ml-matrix', 'fast-xml-parser', 'papaparse', 'satellite.js', 'polyclip-ts'] },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 5000,
    license: { fileName: 'licences.md' },
    assetsInlineLimit: 0,
  },
});

import { defineConfig } from 'vite';
import { places } from './build/places.ts';

/** The command line, with its libraries bundled in, so that an installed copy needs no others. */
export default defineConfig({
  plugins: [places()],
  publicDir: false,
  // The UMD build of jsonc-parser cannot be bundled, so its ES one is preferred.
  ssr: {
    noExternal: true,
    external: ['@playwright/test', '@sparticuz/chromium'],
    resolve: { mainFields: ['module', 'main'] },
  },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'licences.md' },
    rolldownOptions: { output: { entryFileNames: 'overfly.js' } },
  },
});

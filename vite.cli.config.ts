import { defineConfig } from 'vite';
import { KEEP_CONSTANTS } from './build/output.ts';
import { places } from './build/places.ts';

/** The command line, with its libraries bundled in, so that an installed copy needs no others. */
export default defineConfig({
  plugins: [places()],
  publicDir: false,
  // The UMD build of jsonc-parser cannot be bundled, so its ES one is preferred.
  ssr: {
    noExternal: true,
    external: ['@playwright/test'],
    resolve: { mainFields: ['module', 'main'] },
  },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      input: { overfly: 'src/cli/main.ts', 'search-thread': 'src/cli/search-thread.ts' },
      // Shared code lies beside the entries, so that it finds the thread's file by its name.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', ...KEEP_CONSTANTS },
    },
  },
});

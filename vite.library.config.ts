import { defineConfig } from 'vite';
import { leaveOut } from './build/leave-out.ts';
import { libraryFiles } from './build/library-files.ts';
import { KEEP_CONSTANTS } from './build/output.ts';

const ENTRY = 'src/api/index.ts';

/** One ES module for Node and browsers alike, with its libraries bundled in. */
export default defineConfig({
  plugins: [leaveOut(), libraryFiles(ENTRY)],
  publicDir: false,
  build: {
    lib: { entry: ENTRY, formats: ['es'], fileName: 'index' },
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
    rolldownOptions: { output: KEEP_CONSTANTS },
    license: { fileName: 'licences.md' },
  },
});

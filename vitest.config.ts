import { defineConfig } from 'vitest/config';
import { places } from './build/places.ts';

export default defineConfig({
  plugins: [places()],
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});

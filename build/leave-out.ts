import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const WIDGETS = '@cesium/widgets';
/** React Aria's messages in every language but ours. */
const OTHER_LOCALE = /[/\\]react-(?:aria|stately)[^/\\]*[/\\].*[/\\](?!en-US)[a-z]{2}-[A-Z]{2}\.m?js$/;

/** Parts of libraries that we never call, but that the bundler cannot prove unused. */
export function leaveOut(): Plugin {
  return {
    name: 'leave-out',
    enforce: 'pre',
    apply: 'build',
    resolveId: (id) => (id === WIDGETS || id.startsWith('#wasm-') ? `\0left-out:${id}` : undefined),
    load(id) {
      // Cesium's toolbar widgets evaluate strings as they load, which our content security policy forbids.
      if (id === `\0left-out:${WIDGETS}`) {
        const names = readFileSync(`node_modules/${WIDGETS}/index.js`, 'utf8').matchAll(/default as (\w+)/g);
        return [...names].map(([, name]) => `export const ${name} = undefined;`).join('\n');
      }
      return id.startsWith('\0left-out:') || OTHER_LOCALE.test(id) ? 'export default undefined;' : undefined;
    },
  };
}

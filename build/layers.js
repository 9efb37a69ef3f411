import { readdirSync } from 'node:fs';

/**
 * For each folder that has folders in it, its rows from the top down. An entry imports only from the rows below its
 * own, so no two can be in a loop. `*` stands for the loose files that no row names.
 */
const LAYERS = {
  src: [
    'app cli',
    'api',
    'formats learn',
    'views',
    'planning',
    'search',
    'manoeuvre',
    'numerical scenario',
    'astro',
    'common',
    '*',
  ],
  'src/app': ['*', 'screens', 'shell', 'plan', 'globe', 'inputs plots', 'state', 'jobs', 'controls styles'],
  'src/app/screens': ['learn tour flight', 'flyover constellation deploy', 'reach'],
  'src/api': ['index.ts services.ts', 'services', 'commands', 'convert transport', '*'],
  'src/scenario': ['*', 'schema', 'tle-lines.ts omm-fields.ts'],
  'src/formats': ['write', 'read'],
  'src/formats/read': ['recognise.ts', 'orbits targets space-weather.ts', 'syntax', '*'],
  'src/planning': ['verification', 'tour constellation deployment flight reach', 'flyover', '*'],
  'src/search': ['access-to.ts', 'region', '*'],
  'src/manoeuvre': ['create-model.ts', 'orbit-fit.ts drag-fit.ts', 'precise classic', 'firings', '*'],
};

function zonesIn(folder) {
  const entries = readdirSync(folder, { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  if (folders.length === 0) return [];
  const rows = (LAYERS[folder] ?? []).map((row) => row.split(' '));
  const named = rows.flat();
  const unplaced = entries.map(({ name }) => name).filter((name) => !named.includes(name));
  const lost = unplaced.find((name) => folders.includes(name) || !named.includes('*'));
  if (lost) throw new Error(`${folder}/${lost} has no layer. Give it a row in build/layers.js.`);
  const pathsOf = (name) => (name === '*' ? unplaced : [name]).map((each) => `${folder}/${each}`);
  const zones = rows.flatMap((row, depth) =>
    row.map((name) => ({
      target: pathsOf(name),
      from: rows
        .slice(0, depth + 1)
        .flat()
        .filter((other) => other !== name)
        .flatMap(pathsOf),
      message: `In ${folder}, ${name === '*' ? 'a loose file' : name} may import only from the rows below it in build/layers.js.`,
    })),
  );
  return zones
    .filter(({ target, from }) => target.length > 0 && from.length > 0)
    .concat(folders.flatMap((name) => zonesIn(`${folder}/${name}`)));
}

/** The layers as zones for ESLint's `import-x/no-restricted-paths`, which counts type imports too. */
export function layerZones() {
  const message = 'The worker is an entry, beside the app and the command line.';
  return [
    ...zonesIn('src'),
    { target: 'src', from: 'workers', message },
    { target: 'workers', from: ['src/app', 'src/cli'], message },
  ];
}

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Public files that are not ours to ship. docs/accuracy.md lists them. */
const FOLDER = resolve(process.env.OVERFLY_REFERENCE_DATA ?? '../shared/data');

export const hasReferenceData = existsSync(FOLDER);
export const NO_REFERENCE_DATA = 'needs the reference data: set OVERFLY_REFERENCE_DATA';

export const referencePath = (name) => resolve(FOLDER, name);
export const referenceText = (name) => readFileSync(referencePath(name), 'utf8');
export const referenceFiles = (folder) =>
  hasReferenceData ? readdirSync(referencePath(folder)).map((name) => `${folder}/${name}`) : [];

/** For `beforeEach`: skips, saying why, where the folder is absent. */
export function needReferenceData({ skip }) {
  skip(!hasReferenceData, NO_REFERENCE_DATA);
}

import { TLE } from './scenarios';

/** A TLE line with some columns overwritten (counted from 1), and its checksum put right. */
export function edited(line, ...changes) {
  const body = changes
    .reduce(
      (text, [column, value]) => text.slice(0, column - 1) + value + text.slice(column - 1 + value.length),
      line,
    )
    .slice(0, 68);
  return body + ([...body].reduce((sum, c) => sum + (c === '-' ? 1 : Number(c) || 0), 0) % 10);
}

export const numbered = (id) => [edited(TLE.line1, [3, id]), edited(TLE.line2, [3, id])];
export const tleText = (name, id = '90001') => [name, ...numbered(id)].join('\n');

/** The satellite of `TLE`, by CCSDS keyword. */
export const OMM = {
  OBJECT_NAME: 'PATHFINDER',
  OBJECT_ID: '2026-001A',
  EPOCH: '2026-03-01T12:00:00.000000',
  MEAN_MOTION: 15.2,
  ECCENTRICITY: 0.0011,
  INCLINATION: 97.45,
  RA_OF_ASC_NODE: 130.25,
  ARG_OF_PERICENTER: 80,
  MEAN_ANOMALY: 280.25,
  NORAD_CAT_ID: 90001,
  BSTAR: 0.00018,
};

export const STATE = {
  EPOCH: '2026-03-01T12:00:00',
  X: 6878.137,
  Y: 0,
  Z: 0,
  X_DOT: 0,
  Y_DOT: 4.6,
  Z_DOT: 6.07,
};
export const METADATA = {
  OBJECT_NAME: 'PATHFINDER',
  OBJECT_ID: '2026-001A',
  CENTER_NAME: 'EARTH',
  REF_FRAME: 'EME2000',
  TIME_SYSTEM: 'UTC',
};

const kvn = (fields) =>
  Object.entries(fields)
    .map(([keyword, value]) => `${keyword} = ${value}`)
    .join('\n');
export const tags = (fields) =>
  Object.entries(fields)
    .map(([keyword, value]) => `<${keyword}>${value}</${keyword}>`)
    .join('');
export const csv = (records, separator = ',') =>
  [Object.keys(records[0]), ...records.map(Object.values)].map((row) => row.join(separator)).join('\n');

/** Each gives one record to a line, or for KVN to a block. */
export const OMM_SYNTAXES = {
  json: (records) => `[\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n]`,
  csv,
  kvn: (records) => records.map((record) => kvn({ CCSDS_OMM_VERS: '2.0', ...record })).join('\n\n'),
  xml: (records) =>
    `<?xml version="1.0"?><ndm>\n${records
      .map(({ OBJECT_NAME, OBJECT_ID, NORAD_CAT_ID, BSTAR, ...elements }) => {
        const data = `<meanElements>${tags(elements)}</meanElements><tleParameters>${tags({ NORAD_CAT_ID, BSTAR })}</tleParameters>`;
        return `<omm><body><segment><metadata>${tags({ OBJECT_NAME, OBJECT_ID })}</metadata><data>${data}</data></segment></body></omm>`;
      })
      .join('\n')}\n</ndm>`,
};

export const opm = (change = {}) => kvn({ CCSDS_OPM_VERS: '3.0', ...METADATA, ...STATE, ...change });
export const oem = (rows, change = {}) =>
  ['CCSDS_OEM_VERS = 3.0', 'META_START', kvn({ ...METADATA, ...change }), 'META_STOP', ...rows].join('\n');

export const geoJson = (...geometries) =>
  `{"type":"FeatureCollection","features":[\n${geometries.map((geometry, k) => JSON.stringify({ type: 'Feature', properties: { name: `F${k}` }, geometry })).join(',\n')}\n]}`;
export const kml = (...placemarks) =>
  `<?xml version="1.0"?><kml><Document>\n${placemarks.map((body) => `<Placemark>${body}</Placemark>`).join('\n')}\n</Document></kml>`;

/** A TLE with some of its fields replaced, each as it stands in its columns. */
export function tleWith({
  name,
  id = '90001',
  designator,
  epoch,
  bstar,
  type,
  inclination,
  raan,
  anomaly,
  motion,
}) {
  const given = (changes) => changes.filter(([, value]) => value !== undefined);
  return [
    ...(name ? [name] : []),
    edited(
      TLE.line1,
      ...given([
        [3, id],
        [10, designator],
        [19, epoch],
        [54, bstar],
        [63, type],
      ]),
    ),
    edited(
      TLE.line2,
      ...given([
        [3, id],
        [9, inclination],
        [18, raan],
        [44, anomaly],
        [53, motion],
      ]),
    ),
  ].join('\n');
}

/** CelesTrak's space-weather columns that are read, and two that must not be. */
export const weatherCsv = (...rows) =>
  ['DATE,AP1,AP_AVG,F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE,F10.7_OBS_CENTER81', ...rows].join('\n');

import type { Instant } from '../../astro/time';

/** The files a plan can be written as. Those that are `spanned` hold an ephemeris, whose span can be chosen. */
export const PLAN_FORMATS = {
  opm: { label: 'CCSDS OPM: state and burns', extension: 'opm', type: 'text/plain' },
  oem: { label: 'CCSDS OEM: ephemeris', extension: 'oem', type: 'text/plain', spanned: true },
  'oem-covariance': {
    label: 'CCSDS OEM with covariance',
    extension: 'oem',
    type: 'text/plain',
    spanned: true,
  },
  ocm: {
    label: 'CCSDS OCM with covariance and firings',
    extension: 'ocm',
    type: 'text/plain',
    spanned: true,
  },
  firings: { label: 'CSV: firings', extension: 'csv', type: 'text/csv' },
  czml: { label: 'CZML: track for Cesium', extension: 'czml', type: 'application/json' },
  kml: {
    label: 'KML: track for Google Earth',
    extension: 'kml',
    type: 'application/vnd.google-earth.kml+xml',
  },
  geojson: { label: 'GeoJSON: track for maps', extension: 'geojson', type: 'application/geo+json' },
} as const;

export type PlanFormat = keyof typeof PLAN_FORMATS;

/** The part of a flight that an ephemeris covers. By default, from the start to just after the flyover or the last burn. */
export interface EphemerisSpan {
  readonly start?: Instant;
  readonly duration?: number;
}

/** At a state and a covariance a minute, this is about 60 MB. */
export const MOST_COVARIANCE_DAYS = 60;

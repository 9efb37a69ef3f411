import { useEffect, useState } from 'react';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import countriesUrl from 'world-atlas/countries-50m.json?url';

/** A country's outline, or one island's, as longitudes and latitudes in degrees. */
export type Ring = readonly (readonly number[])[];

async function fetchRings(): Promise<Ring[]> {
  const topology: Topology = await (await fetch(countriesUrl)).json();
  return feature(topology, topology.objects.countries as GeometryCollection).features.flatMap(
    ({ geometry }) =>
      geometry.type === 'MultiPolygon'
        ? geometry.coordinates.flat()
        : geometry.type === 'Polygon'
          ? geometry.coordinates
          : [],
  );
}

let fetched: Promise<Ring[]> | undefined;
const NONE: Ring[] = [];

/** Empty until the atlas has come. A map is still of use without it. */
export function useCountries(): readonly Ring[] {
  const [rings, setRings] = useState(NONE);
  useEffect(() => void (fetched ??= fetchRings()).then(setRings, () => (fetched = undefined)), []);
  return rings;
}

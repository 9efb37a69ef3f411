export type Hazard = 'fire' | 'flood' | 'volcano' | 'storm' | 'ship';

export interface Emergency {
  readonly hazard: Hazard;
  readonly name: string;
  readonly title: string;
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

const TITLES: Record<Hazard, string> = {
  fire: 'Wildfire in',
  flood: 'Flood in',
  volcano: 'Volcano erupts in',
  storm: 'Storm hits',
  ship: 'Ship lost near',
};

/** Real places, and made-up events. Shared rounds draw on this list by position, so it must not change. */
const PLACES: readonly (readonly [Hazard, string, number, number])[] = [
  ['fire', 'California', 37.8, -119.5],
  ['fire', 'Australia', -33.7, 150.3],
  ['fire', 'Portugal', 40.1, -8.1],
  ['fire', 'Canada', 50.7, -120.3],
  ['fire', 'Chile', -36.8, -72.6],
  ['flood', 'Bangladesh', 24.9, 91.4],
  ['flood', 'Mozambique', -19.8, 34.8],
  ['flood', 'Germany', 50.5, 7.1],
  ['flood', 'Brazil', -30, -51.2],
  ['flood', 'Nigeria', 7.8, 6.7],
  ['volcano', 'Sicily', 37.8, 15],
  ['volcano', 'Hawaii', 19.4, -155.3],
  ['volcano', 'Java', -7.5, 110.4],
  ['volcano', 'Japan', 31.6, 130.7],
  ['volcano', 'New Zealand', -39.3, 175.6],
  ['storm', 'Florida', 26.6, -81.9],
  ['storm', 'the Philippines', 11.2, 125],
  ['storm', 'Fiji', -17.8, 178],
  ['storm', 'Madagascar', -18.1, 49.4],
  ['ship', 'the Azores', 39.5, -30],
  ['ship', 'Cape Town', -35.5, 18],
  ['ship', 'Newfoundland', 45.5, -51],
  ['ship', 'Sri Lanka', 5, 81],
  ['ship', 'Tasmania', -44.5, 147],
];

export const EMERGENCIES: readonly Emergency[] = PLACES.map(([hazard, place, latitudeDeg, longitudeDeg]) => ({
  hazard,
  name: place.replace(/^the /, ''),
  title: `${TITLES[hazard]} ${place}`,
  latitudeDeg,
  longitudeDeg,
}));

import { feature } from 'topojson-client';
import type { Topology } from 'topojson-specification';
import type places from 'virtual:places';
import type { ScenarioTarget } from '../../../scenario/schema/target';
import { NameSearch, sameName } from '../name-search';
import { pointOf, splitPair } from './coordinates';
import { pointTarget, shapeTarget } from './shapes';

export interface Found {
  readonly target: ScenarioTarget;
  /** A town's country, or how much of a country it is. Blank for typed coordinates. */
  readonly detail: string;
}

type Places = typeof places;
type Country = Places['countries'][number];

interface Town extends Found {
  readonly code: string;
}

const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });
const MOST_FOUND = 8;
/** So many towns come before the countries, which would otherwise never be reached. */
const LEADING_TOWNS = 3;

/** A latitude and a longitude, which need no list of places. @throws InputError if they are out of range. */
export function typedPoint(query: string): Found | undefined {
  const pair = splitPair(query);
  return pair && { target: pointTarget(undefined, pointOf(pair, 'latitude')), detail: '' };
}

/** Finds a target from what the user types: a town, perhaps with its country; a country; or a latitude and a longitude. */
export class Gazetteer {
  private readonly byName: NameSearch<Town>;
  private readonly withCountry: () => NameSearch<Town>;
  private readonly countries: NameSearch<{ name: string; country: Country }>;
  private readonly outlined = new Map<Country, Found>();
  private topology?: Topology;

  constructor(private readonly places: Places) {
    const names = new Map<string, string>();
    const towns = places.towns.split('\n').map((row): Town => {
      const [name, code, latitude, longitude] = row.split('\t');
      if (!names.has(code)) names.set(code, COUNTRIES.of(code) ?? code);
      return {
        target: { name, latitudeDeg: +latitude, longitudeDeg: +longitude },
        detail: names.get(code) ?? code,
        code,
      };
    });
    this.byName = new NameSearch(towns, ({ target }) => target.name);
    let index: NameSearch<Town> | undefined;
    this.withCountry = () =>
      (index ??= new NameSearch(towns, ({ target, detail }) => `${target.name} ${detail}`));
    this.countries = new NameSearch(
      places.countries.flatMap((country) => country.names.map((name) => ({ name, country }))),
      ({ name }) => name,
    );
  }

  private outline(country: Country): Found {
    let found = this.outlined.get(country);
    if (found) return found;
    this.topology ??= JSON.parse(this.places.borders) as Topology;
    const { geometry } = feature(this.topology, { type: 'MultiPolygon', arcs: country.parts });
    // The atlas is no finer than a thousandth of a degree, and more digits would only swell links.
    const coordinates = geometry.coordinates.map((part) =>
      part.map((ring) =>
        ring.map(([x, y]): [number, number] => [+x.toFixed(3) + 0, +y.toFixed(3) + 0]).reverse(),
      ),
    );
    found = {
      target: shapeTarget(country.names[0], { type: 'MultiPolygon', coordinates }),
      detail: country.detail,
    };
    this.outlined.set(country, found);
    return found;
  }

  /**
   * The best few matches. A town with just that name comes before the country, unless "country" is typed too.
   * @param countryFirst Puts a country before its namesakes abroad: Mexico before Mexico in the Philippines.
   * @throws InputError for coordinates that are out of range.
   */
  find(query: string, { countryFirst = false } = {}): Found[] {
    const point = typedPoint(query);
    if (point) return [point];
    if (!/\p{L}/u.test(query)) return [];
    const wanted = query.slice(0, 200).replace(/^\s*(?:the )?country of |\W+country\W*$/i, '');
    const matches = this.countries.find(wanted);
    const countries = [...new Set(matches.map(({ country }) => country))];
    const exact = matches.find(({ name }) => sameName(name, wanted))?.country;
    const slips = this.byName.slips(query);
    const named = exact && slips > 0 ? [] : this.byName.find(query);
    const towns = named.length > 0 ? named : this.withCountry().find(query);
    const likelier = countries.length === 0 || slips <= this.countries.slips(wanted);
    const leads = ({ target: { name }, code }: Town): boolean => {
      if (!exact) return likelier;
      if (code !== exact.code) return !countryFirst && sameName(name, query);
      return sameName(name, query) || (!countryFirst && sameName(name, `${query} City`));
    };
    const leading = towns.slice(0, LEADING_TOWNS).filter(leads);
    return [...new Set([...leading, ...countries.slice(0, LEADING_TOWNS), ...towns.slice(0, MOST_FOUND)])]
      .slice(0, MOST_FOUND)
      .map((each) => ('parts' in each ? this.outline(each) : { target: each.target, detail: each.detail }));
  }
}

/** Past these a request is refused at once. docs/formats.md gives them to users. */
export const LIMITS = {
  fileBytes: 128 * 2 ** 20,
  orbits: 200_000,
  targets: 50_000,
  /** In one ring or line of a shape. */
  shapePoints: 500_000,
  days: 366,
  swathKm: 6000,
  deltaVMps: 2000,
  events: 200,
  planes: 72,
  /** Targets on a tour: in all, shared among satellites, and put in the best order. */
  stops: 24,
  sharedStops: 10,
  orderedStops: 6,
  tourSatellites: 200,
  nameLength: 200,
  weatherDays: 40_000,
  /** The estimate of `computeCostOf`: about two minutes on one core. */
  computeCost: 120e6,
  plans: 1_500_000,
  /** Of a reach map: the whole Earth at a tenth of a degree. */
  reachCells: 6_480_000,
  /** In one plan. */
  firings: 100_000,
  /** Of a spread of errors on the numerical check. */
  spreadFlights: 1000,
  linkBytes: 2 * 2 ** 20,
} as const;

export interface Earth {
  /** Gravitational parameter. */
  readonly mu: number;
  /** Equatorial radius. Altitudes of mean radii count from it, and J₂ refers to it. */
  readonly radius: number;
  readonly polarRadius: number;
  readonly j2: number;
  readonly rotationRate: number;
}

/** McGrath (2018), Table 3.1. */
export const CLASSIC_EARTH: Earth = {
  mu: 3.986e14,
  radius: 6_371_000,
  polarRadius: 6_371_000,
  j2: 1.0827e-3,
  rotationRate: 7.2921e-5,
};

/** The WGS-84 ellipsoid, with EGM96's μ and J₂, turning at the rate of IAU 1982 sidereal time. */
export const WGS84: Earth = {
  mu: 3.986004415e14,
  radius: 6_378_137,
  polarRadius: 6_378_137 * (1 - 1 / 298.257223563),
  j2: 1.0826264459e-3,
  rotationRate: 7.2921158553e-5,
};

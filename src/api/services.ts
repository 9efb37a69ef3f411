import { fileServices } from './services/files';
import { fleetServices } from './services/fleets';
import { flightServices } from './services/flights';
import { learnServices } from './services/learn';
import { planServices } from './services/plans';
import { reachServices } from './services/reach';
import { searchServices } from './services/search';
import { surfaceServices } from './services/surface';
import { tourServices } from './services/tours';

/** What a worker does for the page. */
export const services = {
  ...fileServices,
  ...fleetServices,
  ...flightServices,
  ...learnServices,
  ...planServices,
  ...reachServices,
  ...searchServices,
  ...surfaceServices,
  ...tourServices,
};

export type Services = typeof services;

import { Option } from 'commander';
import { toNumber } from './scenario-flags';

export const spanOptions = (): Option[] => [
  new Option('--span-start <time>', "when an OEM or OCM starts, in UTC; by default the plan's start"),
  new Option('--span-days <days>', 'how long it runs; by default to the end of the plan').argParser(toNumber),
];

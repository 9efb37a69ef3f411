/** What a plan can be flown under, with each one's name for users. */
export const FORCE_MODELS = {
  full: 'EGM96 18×18 with drag',
  'j2-drag': 'J₂ with drag',
  j2: 'J₂ alone',
} as const;

export type ForceModel = keyof typeof FORCE_MODELS;

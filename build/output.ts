/** Vite would turn every top-level `const` into a `var`, which V8 cannot fold into the search's hot loops. */
export const KEEP_CONSTANTS = { topLevelVar: false };

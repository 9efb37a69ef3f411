/** A flight with no correction. Okabe and Ito's vermilion, which no phase of a plan uses. */
export const UNCORRECTED = '#f07a32';

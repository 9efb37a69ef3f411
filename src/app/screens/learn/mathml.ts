import { createElement, type ReactElement } from 'react';

/** Just enough MathML for the lesson. Browsers set it themselves. */

type Term = string | ReactElement;

const OPERATORS = /^[=≈+−×∓()/]$/;
const FUNCTIONS = /^(sin|cos)$/;

function element(term: Term): ReactElement {
  if (typeof term !== 'string') return term;
  if (OPERATORS.test(term)) return createElement('mo', { stretchy: 'false' }, term);
  if (FUNCTIONS.test(term)) return createElement('mo', { lspace: '0.17em', rspace: '0.17em' }, term);
  if (/^−?\d/.test(term)) return createElement('mn', null, term);
  return createElement('mrow', null, ...[...term].map((letter) => createElement('mi', null, letter)));
}

/** Terms in a row. In a string, spaces part the numbers, symbols and operators. */
export function row(...terms: Term[]): ReactElement {
  const parts = terms.flatMap((term): Term[] => (typeof term === 'string' ? term.split(' ') : [term]));
  return createElement('mrow', null, ...parts.map(element));
}

const pair =
  (tag: string) =>
  (first: Term, second: Term): ReactElement =>
    createElement(tag, null, row(first), row(second));

export const over = pair('mfrac');
export const power = pair('msup');
export const indexed = pair('msub');
export const root = (term: Term): ReactElement => createElement('msqrt', null, row(term));

/** A number with its unit, upright. */
export const amount = (text: string): ReactElement =>
  createElement('mn', null, text.replaceAll(' ', '\u00a0'));

/** The number that the slider sets. */
export const slid = (text: string): ReactElement =>
  createElement('mrow', { className: 'slid' }, amount(text));

export const formula = (...terms: Term[]): ReactElement =>
  createElement('math', { displaystyle: 'true' }, row(...terms));

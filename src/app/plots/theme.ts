/** Colours for canvases and charts, which cannot read the style sheet. They match styles/base.css. */
export const INK = {
  panel: '#10161f',
  line: '#263142',
  text: '#e6ebf2',
  dim: '#97a4b7',
  ghost: '#a9b4c4',
  target: '#ff8fc7',
  chosen: '#f0e442',
};

export const FONT = '11px "Inter Variable", system-ui, sans-serif';

/** Okabe and Ito's colours, which colour-blind eyes can tell apart. */
const SERIES = ['#e6ebf2', '#56b4e9', '#e69f00', '#2fbf8f', '#f0e442', '#cc79a7', '#d55e00', '#3d8fd1'];

export const seriesColour = (position: number): string => SERIES[position % SERIES.length];

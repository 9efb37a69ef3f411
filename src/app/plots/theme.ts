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

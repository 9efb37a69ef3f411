import type { LegendItem } from './Legend';
import { FONT, INK } from './theme';
import { freshContext } from './use-size';

const MARGIN = 16;
const HEAD = 56;

async function imageOf(layer: Element): Promise<CanvasImageSource> {
  if (layer instanceof HTMLCanvasElement) return layer;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(layer))}`;
  await image.decode();
  return image;
}

function drawLegend(context: CanvasRenderingContext2D, legend: readonly LegendItem[]): void {
  let x = MARGIN;
  for (const { label, colour, shape } of legend) {
    context.fillStyle = context.strokeStyle = colour;
    context.lineWidth = shape === 'area' ? 9 : 2;
    context.setLineDash(shape === 'dashed' || shape === 'hatch' ? [4, 3] : []);
    context.beginPath();
    if (shape === 'dot' || shape === 'ring') context.arc(x + 7, 42, 3.5, 0, 7);
    else for (const end of [0, 14]) context.lineTo(x + end, 42);
    if (shape === 'dot') context.fill();
    else context.stroke();
    context.fillStyle = INK.dim;
    context.fillText(label, x + 20, 46);
    x += 36 + context.measureText(label).width;
  }
}

/** A PNG of whatever canvases and charts are inside an element, under a title and a legend. */
export async function pictureOf(
  plot: HTMLElement,
  title: string,
  legend: readonly LegendItem[],
): Promise<Blob> {
  const frame = plot.getBoundingClientRect();
  const canvas = document.createElement('canvas');
  const context = freshContext(
    canvas,
    { width: frame.width + 2 * MARGIN, height: frame.height + HEAD + MARGIN },
    2,
  );
  context.fillStyle = INK.panel;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.fillStyle = INK.text;
  context.font = FONT.replace('11px', '600 14px');
  context.fillText(title, MARGIN, 24, frame.width);
  context.font = FONT;
  drawLegend(context, legend);
  for (const layer of plot.querySelectorAll('canvas, svg:not(.icon)')) {
    const { left, top, width, height } = layer.getBoundingClientRect();
    context.drawImage(
      await imageOf(layer),
      MARGIN + left - frame.left,
      HEAD + top - frame.top,
      width,
      height,
    );
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The image could not be made.')))),
  );
}

import { clamp } from '../../../common/maths';
import { fileName } from '../../../common/words';
import { type Asides, asideLines } from '../../../formats/write/asides';
import { reachBasis, reachSentence } from '../../../formats/write/reach';
import type { Mark } from '../../globe/scene';
import { errands } from '../../jobs/lane';
import { loadAtlas } from '../../plots/atlas';
import { FONT, INK } from '../../plots/theme';
import { download } from '../../state/download';
import { blankContext, legendOf, pictureOf, SEA_VEIL } from './picture';
import type { Shown } from './shown';

const WIDTH = 1440;
const MARGIN = 24;
const HEAD = 92;
const LINE = 20;
const MOST_ASIDES = 6;

const fontOf = (style: string): string => FONT.replace('11px', style);

/** On a map of the whole Earth, from 180° W. */
export function drawMarks(context: CanvasRenderingContext2D, marks: readonly Mark[], width: number): void {
  Object.assign(context, { font: fontOf('600 12px'), textAlign: 'center', lineJoin: 'round' });
  Object.assign(context, { strokeStyle: INK.panel, lineWidth: 4 });
  for (const { longitudeDeg, latitudeDeg, colour, size, label = '' } of marks) {
    const [x, y] = [(longitudeDeg + 540) % 360, 90 - latitudeDeg].map((degrees) => (degrees * width) / 360);
    context.fillStyle = colour;
    context.beginPath();
    context.arc(x, y, Math.min(5, size / 2), 0, 7);
    context.stroke();
    context.fill();
    context.fillStyle = INK.text;
    const half = context.measureText(label).width / 2 + 3;
    const middle = clamp(x, half, width - half);
    context.strokeText(label, middle, y + 19);
    context.fillText(label, middle, y + 19);
  }
}

function wrapped(text: string): string[] {
  const context = Object.assign(blankContext(1, 1), { font: fontOf('14px') });
  const lines = [''];
  for (const word of text.split(' ')) {
    if (context.measureText(lines[lines.length - 1] + word).width > WIDTH) lines.push('');
    lines[lines.length - 1] += `${word} `;
  }
  return lines;
}

/** The flat map under its sentence and legend, and over what it takes for granted. */
export async function savePicture(shown: Shown, asides: Asides): Promise<void> {
  const map = pictureOf(shown.maps[0], shown, shown.share.time, await loadAtlas('coarse'));
  const all = asideLines(asides);
  const more = all.length > MOST_ASIDES ? [`And ${all.length - MOST_ASIDES} more notes.`] : [];
  const notes = [
    `${reachBasis(shown.problem)} Colours are darker over the sea.`,
    ...all.slice(0, MOST_ASIDES),
    ...more,
  ].flatMap(wrapped);
  const foot = HEAD + WIDTH / 2;
  const context = blankContext(WIDTH + 2 * MARGIN, foot + notes.length * LINE + MARGIN);
  const { canvas } = context;
  context.fillStyle = INK.panel;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(map, MARGIN, HEAD, WIDTH, WIDTH / 2);
  Object.assign(context, { fillStyle: INK.text, font: fontOf('600 24px') });
  context.fillText(reachSentence(shown.share), MARGIN, 42);
  context.font = fontOf('14px');
  let x = MARGIN;
  for (const { label, colour } of legendOf(shown)) {
    context.fillStyle = colour;
    context.fillRect(x, 62, 20, 13);
    context.fillStyle = SEA_VEIL;
    context.fillRect(x + 12, 62, 8, 13);
    context.fillStyle = INK.dim;
    context.fillText(label, x + 26, 74);
    x += 44 + context.measureText(label).width;
  }
  notes.forEach((line, k) => context.fillText(line, MARGIN, foot + 6 + (k + 1) * LINE));
  const image = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!image) throw new Error('The image could not be made.');
  download(fileName(`reach ${shown.measure}`, 'png'), image);
}

export async function saveContours(
  { problem, world, maps, measure, share }: Shown,
  asides: Asides,
): Promise<void> {
  const answer = { problem, map: maps[0], curve: world.curve, asides };
  const text = await errands.run((solver) => solver.reachGeoJson(answer, measure, share.time));
  download(fileName(`reach ${measure}`, 'geojson'), text, 'application/geo+json');
}

import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Point } from '../../../formats/read/targets/coordinates';
import type { Scene } from '../../globe/scene';
import { freshContext, useSize } from '../../plots/use-size';
import { drawMarks } from './exports';
import { pictureOf, useAtlas } from './picture';
import { readingAt, useReach } from './shown';

/** The whole Earth on a plain canvas, for a browser without WebGL. */
export default function FlatReach({ scene: { marks, onGround } }: { scene: Scene }): ReactNode {
  const shown = useReach((state) => state.shown);
  const atlas = useAtlas(undefined);
  const [box, room] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [pointer, setPointer] = useState<{ x: number; y: number; place: Point }>();
  const width = Math.min(room.width, 2 * room.height);
  const height = width / 2;
  useEffect(() => {
    if (!canvas.current || width === 0) return;
    const context = freshContext(canvas.current, { width, height });
    if (!shown) return;
    context.imageSmoothingQuality = 'high';
    context.drawImage(pictureOf(shown.maps[0], shown, shown.share.time, atlas), 0, 0, width, height);
    drawMarks(context, marks, width);
  }, [shown, atlas, marks, width, height]);
  const pointerOf = ({
    nativeEvent: { offsetX: x, offsetY: y },
  }: MouseEvent): NonNullable<typeof pointer> => {
    const [latitudeDeg, longitudeDeg] = [90 - (180 * y) / height, (360 * x) / width - 180];
    return { x, y, place: { latitudeDeg: +latitudeDeg.toFixed(2), longitudeDeg: +longitudeDeg.toFixed(2) } };
  };
  const reading = shown && pointer && readingAt(shown, pointer.place);
  return (
    <div className="flat-reach" ref={box}>
      <div style={{ width, height }}>
        <canvas
          ref={canvas}
          className="fill"
          role="img"
          aria-label="Reach over the whole Earth"
          onPointerMove={(event) => setPointer(pointerOf(event))}
          onPointerLeave={() => setPointer(undefined)}
          onClick={(event) => onGround?.(pointerOf(event).place)}
        />
        {reading && (
          <div
            className={pointer.x > width / 2 ? 'tip flipped' : 'tip'}
            style={{ left: pointer.x, top: pointer.y }}
          >
            {reading}
          </div>
        )}
      </div>
    </div>
  );
}

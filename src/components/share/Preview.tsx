import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useSettled } from '../browser/use-settled.ts';
import { RESIZE } from './iframe.ts';

/** About the width of a course page's column. */
const WIDTH = 800;

interface Props {
  src: string;
  height: number;
  onHeight(height: number): void;
}

/** The real embedded page, scaled down to fit. */
export function Preview({ height, onHeight, ...props }: Props): JSX.Element {
  const src = useSettled(props.src);
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const scale = Math.min(room.width / WIDTH, room.height / height);

  useEffect(() => {
    const listen = ({ source, data }: MessageEvent<{ subject?: string; height: number } | null>): void => {
      const ours = source === box.current?.querySelector('iframe')?.contentWindow;
      if (ours && data?.subject === RESIZE) onHeight(data.height);
    };
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect));
    if (box.current) observer.observe(box.current);
    addEventListener('message', listen);
    return () => {
      observer.disconnect();
      removeEventListener('message', listen);
    };
  }, []);

  return (
    <div ref={box} class="share-preview" inert>
      {/* A new frame each time: changing the address of one would add to the Back button's history. */}
      <iframe
        key={src}
        src={src}
        title="Preview"
        tabIndex={-1}
        width={WIDTH}
        height={height}
        style={{ transform: `translate(-50%, -50%) scale(${scale})` }}
      />
    </div>
  );
}

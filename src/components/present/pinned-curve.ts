import type { Axis, Mark, Point, Scene } from '../../core/figures/scene.ts';

/** A scene's curves in grey. A scene of areas alone leaves their upper edges. */
function traces({ marks }: Scene): Mark[] {
  const curves = marks.flatMap((mark) =>
    mark.type === 'line' && (mark.stroke ?? 'solid') === 'solid' ? [mark.points] : [],
  );
  const edges = marks.flatMap((mark) =>
    mark.type === 'note' ? [] : [mark.points.map(([x, low, high = low]): Point => [x, high])],
  );
  return (curves.length > 0 ? curves : edges).map((points, index) => ({
    type: 'line',
    quantity: 'plain',
    stroke: 'dashed',
    label: index === 0 ? 'Pinned' : undefined,
    points,
  }));
}

/** An axis that holds both scenes. The wider one's ticks span it. */
function widened(live: Axis, pinned: Axis): Axis {
  if (!live.domain || !pinned.domain) return { ...live, domain: undefined };
  const [[low, high], [pinnedLow, pinnedHigh]] = [live.domain, pinned.domain];
  return {
    ...(pinnedHigh > high ? pinned : live),
    domain: [Math.min(low, pinnedLow), Math.max(high, pinnedHigh)],
  };
}

/** The live scene, with an earlier one behind it to compare against. */
export function withPinnedCurve(live: Scene, pinned: Scene): Scene {
  // A figure can change what it plots along with its inputs, and then the two cannot share axes.
  const alike = (a: Axis, b: Axis): boolean => a.unit === b.unit && a.log === b.log;
  if (!alike(live.x, pinned.x) || !alike(live.y, pinned.y)) return live;
  return {
    ...live,
    description: `${live.description} The dashed grey line is the pinned case.`,
    x: widened(live.x, pinned.x),
    y: widened(live.y, pinned.y),
    marks: [...traces(pinned), ...live.marks],
  };
}

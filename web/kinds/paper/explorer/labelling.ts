// Where the names of the plane's regions go, in pixels, so that none covers another.

type Pixel = readonly [x: number, y: number];

export interface Region {
  /** A convex polygon, which may be a mere line or point. */
  corners: readonly Pixel[];
  /** Of its label. */
  width: number;
}

export interface Square {
  left: number;
  top: number;
  side: number;
}

const lineHeight = 17;
const spacing = 4;

function contains({ corners }: Region, [x, y]: Pixel): boolean {
  const turns = corners.map(([x1, y1], index) => {
    const [x2, y2] = corners[(index + 1) % corners.length] as Pixel;
    return Math.sign(Math.round((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)));
  });
  return turns.includes(1) !== turns.includes(-1);
}

function middleOf({ corners }: Region): Pixel {
  const mean = (i: 0 | 1) => corners.reduce((sum, corner) => sum + corner[i], 0) / corners.length;
  const heights = corners.map(([, y]) => y);
  // The point may sit on a small region, so its label stands clear of it.
  return [mean(0), mean(1) - (Math.max(...heights) - Math.min(...heights) < 60 ? 22 : 0)];
}

function* spotsFor(width: number, { left, top, side }: Square): Generator<Pixel> {
  for (let y = top + lineHeight / 2; y <= top + side - lineHeight / 2; y += spacing) {
    for (let x = left + width / 2; x <= left + side - width / 2; x += spacing) yield [x, y];
  }
}

/** The centre of each label: near its region's middle, and if it can be, in a part that no other region shares. */
export function placeLabels(regions: readonly Region[], square: Square): Pixel[] {
  const placed: { at: Pixel; width: number }[] = [];
  for (const region of regions) {
    const middle = middleOf(region);
    const isRoomy = contains(region, middle);
    const costOf = (spot: Pixel) => {
      const [x, y] = spot;
      const covers = placed.some(
        ({ at, width }) =>
          Math.abs(at[0] - x) < (width + region.width) / 2 && Math.abs(at[1] - y) < lineHeight,
      );
      const sides: Pixel[] = [-1, 1].flatMap((sign) => [
        [x + sign * 12, y] as const,
        [x, y + sign * 8] as const,
      ]);
      const astray = isRoomy ? sides.filter((side) => !contains(region, side)).length : 0;
      const isShared = (side: Pixel) => regions.some((other) => other !== region && contains(other, side));
      const shared = isRoomy ? sides.filter(isShared).length : 0;
      return (covers ? 1e6 : 0) + 100 * astray + 50 * shared + Math.hypot(x - middle[0], y - middle[1]);
    };
    let best = { at: middle, cost: Infinity };
    for (const at of spotsFor(region.width, square)) {
      const cost = costOf(at);
      if (cost < best.cost) best = { at, cost };
    }
    placed.push({ at: best.at, width: region.width });
  }
  return placed.map(({ at }) => at);
}

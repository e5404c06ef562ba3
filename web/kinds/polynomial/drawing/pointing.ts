// What is under the pointer, and how it is lit.
import type { Outline, Shape, Xy } from "../../../report/picture.ts";
import { type Place, tieAt } from "../words/places.ts";
import type { Canvas, Feature } from "./canvas.ts";
import { gap } from "./geometry.ts";

/** A point goes before a line, and a line before an area. `reach` is how far the pointer may miss the first two. */
export function featureAt({ features }: Canvas, point: Xy, reach: number): Feature | undefined {
  for (const type of ["dot", "line", "area"]) {
    let best: Feature | undefined;
    let least = reach;
    for (const feature of features) {
      for (const outline of feature.outlines.filter((each) => each.type === type)) {
        // A term's disc is large enough as it is.
        const miss = gap(point, outline) * (type === "dot" && feature.list === "terms" ? 4 : 1);
        if (miss < least) [best, least] = [feature, miss];
      }
    }
    if (best) return best;
  }
  return undefined;
}

export const featureOf = ({ features }: Canvas, place: Place | undefined): Feature | undefined =>
  features.find(({ list, index }) => list === place?.list && index === place.index);

function lit(outline: Outline): Shape {
  if (outline.type === "dot") return { ...outline, radius: outline.radius + 4, fill: "accent" };
  if (outline.type === "line") return { ...outline, stroke: "accent", width: 5 };
  return { ...outline, fill: "accent", opacity: 0.3, stroke: "accent", width: 2.5 };
}

/** The feature and its dual, and a ring round each term that leads there. */
export function glow({ result, handles }: Canvas, feature: Feature): Shape[] {
  const rings = tieAt(result, feature).flatMap((term): Outline[] => {
    const handle = handles[term - 1];
    return handle ? [{ type: "dot", at: handle.at, radius: handle.radius }] : [];
  });
  return [...[...feature.outlines, ...rings].map(lit), ...(feature.extras?.() ?? [])];
}

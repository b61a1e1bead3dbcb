/** Parts of a standard that engines have dropped, and that the generated tables therefore lack. Their polyfills live on. */
const WITHDRAWN: Readonly<Record<string, RegExp>> = {
  // The path segments of SVG 1.1.
  SVGPathElement: /pathSeg/i,
  SVGElement: /^getTransformToElement$/,
};

/** True when `name` is a member or an interface of a dropped feature of `type`. */
export function isWithdrawn(type: string, name: string): boolean {
  return Object.hasOwn(WITHDRAWN, type) && WITHDRAWN[type]?.test(name) === true;
}

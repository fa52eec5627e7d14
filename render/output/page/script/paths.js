// The outlines of texts and of plain shapes.

import {bracket, shapes} from "./page.js";

/** @type {WeakMap<Glyphs, Path2D>} */
const textPaths = new WeakMap();

/**
 * The outline of a text, in ch.
 * @param {Film} film
 * @param {Glyphs} text
 */
export function textPath(film, text) {
  let path = textPaths.get(text);
  if (path) return path;
  path = new Path2D();
  for (const [glyph, e, f] of text) path.addPath(film.glyphs[glyph], {a: .001, d: .001, e, f});
  textPaths.set(text, path);
  return path;
}

/**
 * Adds a line for one point, or a cubic curve for three.
 * @param {CanvasPath} pen
 * @param {number[]} xy The x and y of each point in turn.
 */
function addSegment(pen, xy) {
  if (xy.length === 2) pen.lineTo(xy[0], xy[1]);
  else pen.bezierCurveTo(xy[0], xy[1], xy[2], xy[3], xy[4], xy[5]);
}

/**
 * @param {CanvasPath} pen
 * @param {number} shape
 * @param {number[]} box The mark's x, y, width, height and radius.
 */
function addBracket(pen, shape, [x, y, w, h, radius]) {
  const [tip, spine] = shape === shapes.leftEdge ? [x + w, x] : [x, x + w];
  const r = Math.min(radius, h / 2);
  const [start, ...segments] = bracket.map(points => points.flatMap(
    ([roundX, squareX, heights, radii]) =>
      [tip + (spine - tip) * (r > 0 ? roundX : squareX), y + h * heights + r * radii]));
  pen.moveTo(start[0], start[1]);
  for (const segment of segments) addSegment(pen, segment);
}

/**
 * Adds the outline of any mark that is neither a text nor a figure.
 * @param {CanvasPath} pen
 * @param {number} shape
 * @param {number[]} box The mark's x, y, width, height and radius.
 * @param {number[]} points
 */
export function addShape(pen, shape, box, points) {
  if (shape === shapes.rectangle) {
    const [x, y, w, h, radius] = box;
    pen.roundRect(x, y, w, h, Math.max(Math.min(radius, w / 2, h / 2), 0));
  } else if (shape === shapes.polygon || shape === shapes.curve) {
    const size = shape === shapes.polygon ? 2 : 6;
    pen.moveTo(points[0], points[1]);
    for (let i = 2; i < points.length; i += size) addSegment(pen, points.slice(i, i + size));
  } else {
    addBracket(pen, shape, box);
  }
}

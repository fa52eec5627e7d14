// Draws the images that a program makes.

import {required} from "./page.js";

/** @type {WeakMap<Layer, Path2D>} */
const layerPaths = new WeakMap();
const offscreen = required(document.createElement("canvas").getContext("2d"));

/**
 * The outline of a layer, in the units of its figure.
 * @param {Film} film
 * @param {Layer & {0: "clip" | "fill" | "stroke"}} layer
 */
function layerPath(film, layer) {
  let path = layerPaths.get(layer);
  if (path) return path;
  path = new Path2D();
  const place = new DOMMatrix(layer[1]);
  if (layer[0] === "clip") path.addPath(new Path2D(`M0 0H${layer[2][0]}V${layer[2][1]}H0Z`), place);
  else path.addPath(film.outlines[layer[2]], place.scale(.001));
  layerPaths.set(layer, path);
  return path;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Film} film
 * @param {Layer} layer
 * @param {number} hairline The width for a stroke whose own width is 0.
 */
function drawLayer(pen, film, layer, hairline) {
  if (layer[0] === "clip") {
    pen.save();
    pen.clip(layerPath(film, layer));
  } else if (layer[0] === "unclip") {
    pen.restore();
  } else if (layer[0] === "bitmap") {
    pen.save();
    pen.transform(...layer[1]);
    pen.drawImage(film.bitmaps[layer[2]], 0, 0);
    pen.restore();
  } else if (layer[0] === "fill") {
    pen.fillStyle = layer[3];
    pen.fill(layerPath(film, layer));
  } else {
    const [, , , strokeStyle, lineWidth, dashes, lineDashOffset, lineCap, lineJoin] = layer;
    Object.assign(pen, {strokeStyle, lineDashOffset, lineCap, lineJoin});
    pen.lineWidth = lineWidth || hairline;
    pen.setLineDash(dashes);
    pen.stroke(layerPath(film, layer));
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Film} film
 * @param {Figure} figure
 * @param {number[]} corners The x and y of each corner, clockwise from the top left.
 */
function drawOpaque(pen, film, [w, h, ...layers], [x, y, rightX, rightY, , , downX, downY]) {
  pen.transform((rightX - x) / w, (rightY - y) / w, (downX - x) / h, (downY - y) / h, x, y);
  // A hairline is one unit of the figure wide, or one pixel of the film if that is wider.
  const hairline = Math.max(1, 10 * h / Math.hypot(downX - x, downY - y));
  pen.beginPath();
  pen.rect(-hairline, -hairline, w + 2 * hairline, h + 2 * hairline);
  pen.clip();
  for (const layer of layers) drawLayer(pen, film, layer, hairline);
}

/**
 * Leaves the pen's transform and clip changed. A figure that is fading is first drawn offscreen,
 * so that its lower layers do not show through the upper ones.
 * @param {CanvasRenderingContext2D} pen
 * @param {Film} film
 * @param {Figure} figure
 * @param {number[]} corners
 * @param {number} opacity
 */
export function drawFigure(pen, film, figure, corners, opacity) {
  if (opacity >= 1) {
    drawOpaque(pen, film, figure, corners);
    return;
  }
  // Setting a canvas's size also clears it.
  offscreen.canvas.width = pen.canvas.width;
  offscreen.canvas.height = pen.canvas.height;
  offscreen.setTransform(pen.getTransform());
  drawOpaque(offscreen, film, figure, corners);
  pen.resetTransform();
  pen.globalAlpha = opacity;
  pen.drawImage(offscreen.canvas, 0, 0);
}

// Draws one frame on the page's canvas.

import {drawFigure} from "./figures.js";
import {element, height, required, shapes, width} from "./page.js";
import {addShape, textPath} from "./paths.js";
import {marksAt} from "./tracks.js";

const canvas = /** @type {HTMLCanvasElement} */ (element("film"));

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Film} film
 * @param {Mark} mark
 */
function drawMark(pen, film, mark) {
  const [shape, detail, red, green, blue, alpha, x, y, w, h, radius, stroke, ...points] = mark;
  pen.save();
  pen.fillStyle = pen.strokeStyle = `rgb(${red} ${green} ${blue} / ${alpha / 255})`;
  pen.lineWidth = stroke;
  if (shape === shapes.text) {
    // A text's size is in thousandths of a pixel, and the pen works in tenths.
    pen.transform(w / 100, 0, 0, h / 100, x, y);
    pen.fill(textPath(film, film.texts[detail]));
  } else if (shape === shapes.figure) {
    drawFigure(pen, film, film.figures[detail], points, alpha / 255);
  } else {
    pen.beginPath();
    addShape(pen, shape, [x, y, w, h, radius], points);
    if (stroke > 0) pen.stroke();
    else pen.fill();
  }
  pen.restore();
}

/**
 * Gives the canvas one pixel for each pixel of the screen, and draws the frame.
 * @param {Film | null} film Null until the film is unpacked. The canvas is then left blank.
 * @param {number} frame
 */
export function drawFrame(film, frame) {
  const scale = (canvas.clientWidth || width) * devicePixelRatio / width;
  canvas.width = width * scale;
  canvas.height = height * scale;
  if (!film) return;
  const pen = required(canvas.getContext("2d"));
  // Marks are in tenths of a pixel.
  pen.scale(scale / 10, scale / 10);
  pen.lineCap = pen.lineJoin = "round";
  for (const mark of marksAt(film, frame)) drawMark(pen, film, mark);
}

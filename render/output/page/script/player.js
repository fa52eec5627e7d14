// Moves through the film, and keeps the slider, the counter and the text up to date.

import {drawFrame} from "./draw.js";
import {element, fps, lastStep, required, steps, textOf} from "./page.js";
import {unpackFilm} from "./unpack.js";

export const slider = /** @type {HTMLInputElement} */ (element("slider"));

/** @type {Film | null} */
let loadedFilm = null;
/** The frame on the canvas. During a move, this is not a whole number. */
let position = 0;
/** The index of the step whose text is shown. The canvas may still be on its way there. */
export let currentStep = 0;
let timer = 0, playing = false;

export const redraw = () => drawFrame(loadedFilm, Math.round(position));

export async function load() {
  loadedFilm = await unpackFilm(textOf("frames"));
  redraw();
  return loadedFilm;
}

/** @param {number} step */
function showText(step) {
  currentStep = step;
  slider.value = `${step}`;
  element("counter").textContent = `${steps[step].number} / ${steps[lastStep].number}`;
  element("step").textContent = steps[step].text;
  element("caption").textContent = steps[step].caption;
}

/** @param {boolean} on */
function setPlaying(on) {
  const button = element("play");
  playing = on;
  // U+FE0E asks for the plain triangle, where a phone would draw an emoji.
  button.textContent = on ? "▮▮" : "▶\uFE0E";
  button.setAttribute("aria-label", required(button.dataset[on ? "pause" : "play"]));
}

function stop() {
  clearInterval(timer);
  setPlaying(false);
}

/**
 * Runs the film forwards or backwards to a step, speeding it up if `maxSeconds` demands that.
 * @param {number} step
 * @param {number} maxSeconds
 * @param {() => void} [onFrame]
 */
function animateTo(step, maxSeconds, onFrame) {
  stop();
  const from = position, to = steps[step].frame, start = performance.now();
  const duration = 1000 * Math.min(Math.abs(to - from) / fps, maxSeconds);
  const tick = () => {
    const share = duration > 0 ? Math.min((performance.now() - start) / duration, 1) : 1;
    position = from + (to - from) * share;
    redraw();
    if (onFrame) onFrame();
    if (share === 1) stop();
  };
  timer = setInterval(tick, 1000 / 60);
  tick();
}

/**
 * @param {number} step A step before the first or after the last stands for that end.
 * @param {number} maxSeconds
 */
export function goTo(step, maxSeconds) {
  showText(Math.max(0, Math.min(step, lastStep)));
  animateTo(currentStep, matchMedia("(prefers-reduced-motion)").matches ? 0 : maxSeconds);
}

/** Plays to the end, from the start if the film is already at its end. */
function play() {
  if (currentStep === lastStep) goTo(0, 0);
  if (position === steps[lastStep].frame) return;
  animateTo(lastStep, Infinity, () => {
    const reached = steps.findLastIndex(step => step.frame <= position + .5);
    if (reached > currentStep) showText(reached);
  });
  setPlaying(true);
}

export const playOrPause = () => playing ? stop() : play();

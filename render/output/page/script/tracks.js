// Works out the marks of a frame from the tracks and curves that vector_clip.cpp writes.

import {required} from "./page.js";

/** @typedef {{first: number, number: number, tracks: Track[]}} Picture */

/**
 * Only the reel that was last shown is kept decoded, so a long film takes little memory.
 * @type {ReturnType<typeof decodeReel> | null}
 */
let decoded = null;

/**
 * @param {number[]} rises
 * @returns {Curve}
 */
function curveOf(rises) {
  const heights = [0];
  let height = 0, peak = 0;
  for (const rise of rises) {
    height += rise;
    heights.push(height);
    if (Math.abs(height) > Math.abs(peak)) peak = height;
  }
  return {heights, peak};
}

/**
 * The mark that a track has in a picture. The rounding must match vector_curves.cpp.
 * @param {Track} track
 * @param {number} picture
 * @param {Curve[]} curves
 */
function markOn({start, birth, changes}, picture, curves) {
  const mark = [...start];
  for (let i = 0; i < changes.length; i += 3) {
    const {heights, peak} = curves[changes[i + 1]];
    mark[changes[i]] += Math.floor(changes[i + 2] * heights[picture - birth] / peak + .5);
  }
  return mark;
}

/**
 * Lists the tracks of every picture. The marks that one clip ends with are picture 0 of the next.
 * @param {Reel} reel
 */
function decodeReel(reel) {
  const body = /** @type {ReelBody} */ (JSON.parse(reel.body));
  const curves = body.curves.map(curveOf);
  /** @type {Picture[]} */
  const pictures = [];
  /** @type {Mark[]} */
  let marks = [];
  let first = reel.first;
  for (const clip of body.clips) {
    let count = 0, number = 0;
    /** @param {Mark} start */
    const newTrack = start => ({start, birth: number, changes: clip.changes[count++]});
    let tracks = marks.map(newTrack);
    for (const [frames, ...parts] of clip.pictures) {
      ++number;
      tracks = parts.flatMap(part =>
        part.length === 2 ? tracks.slice(part[0], part[0] + part[1]) : newTrack(part));
      pictures.push({first, number, tracks});
      first += frames;
    }
    marks = tracks.map(track => markOn(track, number, curves));
  }
  return {reel, curves, pictures};
}

/**
 * @param {Film} film
 * @param {number} frame
 */
export function marksAt(film, frame) {
  const reel = required(film.reels.findLast(({first}) => first <= frame));
  if (!decoded || decoded.reel !== reel) decoded = decodeReel(reel);
  const {curves, pictures} = decoded;
  const {number, tracks} = required(pictures.findLast(({first}) => first <= frame));
  return tracks.map(track => markOn(track, number, curves));
}

// Decompresses the film. VectorFrames in vector_frames.h describes the format.

/** @param {string} base64 */
const bytesOf = base64 => Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));

/** @param {string} base64 */
const blobOf = base64 => new Blob([bytesOf(base64)]);

/**
 * @param {string} line
 * @returns {Promise<Reel>}
 */
async function unpackReel(line) {
  const stream = blobOf(line).stream().pipeThrough(new DecompressionStream("deflate"));
  const [head, body] = (await new Response(stream).text()).split("\n");
  return {...JSON.parse(head), body};
}

/**
 * @param {string} text A line of Base64 for each reel.
 * @returns {Promise<Film>}
 */
export async function unpackFilm(text) {
  const reels = await Promise.all(text.trim().split("\n").map(unpackReel));
  const pngs = reels.flatMap(reel => reel.bitmaps);
  return {
    reels,
    texts: reels.flatMap(reel => reel.texts),
    figures: reels.flatMap(reel => reel.figures),
    glyphs: reels.flatMap(reel => reel.glyphs).map(path => new Path2D(path)),
    outlines: reels.flatMap(reel => reel.outlines).map(path => new Path2D(path)),
    bitmaps: await Promise.all(pngs.map(png => createImageBitmap(blobOf(png)))),
  };
}

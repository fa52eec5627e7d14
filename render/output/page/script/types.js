// The data that the C++ in the folder above writes into the page. This file has no import or
// export, so every module sees these types.

/**
 * The JSON in the element "steps", from page.cpp.
 * @typedef {object} PageData
 * @property {number} width The film's width in pixels.
 * @property {number} height
 * @property {number} fps
 * @property {Record<ShapeName, number>} shapes The number that stands for each shape in a Mark.
 * @property {BracketPoint[][]} bracket A bracket's outline: its start, then each segment's points.
 * @property {Step[]} steps
 */

/** @typedef {"text" | "leftEdge" | "rectangle" | "polygon" | "curve" | "figure"} ShapeName */

/**
 * See BracketPoint in render/paint/bracket.h.
 * @typedef {[roundX: number, squareX: number, heights: number, radii: number]} BracketPoint
 */

/**
 * A place where the player can stop.
 * @typedef {object} Step
 * @property {number} frame
 * @property {number} number The number that the counter shows.
 * @property {string} text
 * @property {string} caption
 */

/**
 * One thing drawn, as the numbers that PageMark in vector_tracks.h lists.
 * @typedef {number[]} Mark
 */

/**
 * The first line of a reel: its first frame, and the entries that it adds to the film's tables.
 * @typedef {object} ReelHead
 * @property {number} first
 * @property {string[]} glyphs SVG paths, in thousandths of a ch.
 * @property {Glyphs[]} texts
 * @property {Figure[]} figures
 * @property {string[]} outlines SVG paths, in thousandths of a figure's unit.
 * @property {string[]} bitmaps PNG files in Base64.
 */

/**
 * A run of frames that is compressed on its own. `body` is the JSON of a ReelBody, which is parsed
 * only when one of its frames is shown.
 * @typedef {ReelHead & {body: string}} Reel
 */

/**
 * @typedef {object} ReelBody
 * @property {number[][]} curves Each easing curve, as its rise from each picture to the next.
 * @property {Clip[]} clips
 */

/**
 * The frames from one stop to the next. A picture is one frame, or several equal frames in a row.
 * @typedef {object} Clip
 * @property {[frames: number, ...parts: number[][]][]} pictures A part is a new Mark, or else
 *     `[start, length]` for a run of tracks that go on from the picture before.
 * @property {number[][]} changes The `changes` of each Track, in the order that the tracks begin.
 */

/**
 * One mark, followed through the pictures of a clip.
 * @typedef {object} Track
 * @property {Mark} start
 * @property {number} birth The number of the track's first picture.
 * @property {number[]} changes Three numbers for each number of the mark that changes: its index
 *     in the mark, the index of its curve, and how far it has changed at the curve's peak.
 */

/**
 * @typedef {object} Curve
 * @property {number[]} heights The height in each picture, starting at 0.
 * @property {number} peak The first of the heights that are furthest from 0.
 */

/** @typedef {[glyph: number, x: number, y: number][]} Glyphs */

/** @typedef {[width: number, height: number, ...layers: Layer[]]} Figure */

/** @typedef {[a: number, b: number, c: number, d: number, e: number, f: number]} Matrix */

/**
 * One action in drawing a Figure, from vector_figures.cpp. A stroke of width 0 is a hairline.
 * @typedef {[kind: "unclip"]
 *     | [kind: "clip", place: Matrix, size: [number, number]]
 *     | [kind: "bitmap", place: Matrix, bitmap: number]
 *     | [kind: "fill", place: Matrix, outline: number, colour: string]
 *     | [kind: "stroke", place: Matrix, outline: number, colour: string, width: number,
 *        dashes: number[], dashOffset: number, cap: CanvasLineCap, join: CanvasLineJoin]} Layer
 */

/**
 * All the reels, and the tables that marks and layers refer to by index.
 * @typedef {object} Film
 * @property {Reel[]} reels
 * @property {Glyphs[]} texts
 * @property {Figure[]} figures
 * @property {Path2D[]} glyphs
 * @property {Path2D[]} outlines
 * @property {ImageBitmap[]} bitmaps
 */

// Browser features that the page uses and that TypeScript 4.8, Debian's version, does not declare.

interface Array<T> {
  findLast(predicate: (value: T) => unknown): T | undefined;
  findLastIndex(predicate: (value: T) => unknown): number;
}

interface CanvasPath {
  roundRect(x: number, y: number, width: number, height: number, radius: number): void;
}

declare var DecompressionStream: new (format: "deflate") => TransformStream<Uint8Array, Uint8Array>;

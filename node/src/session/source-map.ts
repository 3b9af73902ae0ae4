// Edits as text and as a source map.
import { loadEngine } from './bridge';
import type { Edit, SourceMap } from './types';

/** The package's own declarations for CommonJS do not compile. */
type Remapping = (maps: (object | string)[], loadMap: () => null) => { toString(): string };

export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** The map from the edited text to `text`, led on through the map of `text` if there is one. */
export function mapOf(file: string, text: string, edits: Edit[], earlier?: object | string | null): SourceMap {
  const offsets = Int32Array.from(edits.flatMap(({ start, end }) => [start, end]));
  const mappings = loadEngine().engine.mappings(text, offsets, edits.map((edit) => edit.text));
  const map = { version: 3, sources: [file], sourcesContent: [text], names: [], mappings };
  return earlier ? through(map, earlier) : map;
}

/** A map, led on through the map of its source. */
export function through(map: SourceMap, earlier: object | string): SourceMap {
  // Loaded here because few files come with a map.
  const remapping = require('@jridgewell/remapping') as Remapping;
  try {
    return JSON.parse(remapping([map, earlier] , () => null).toString());
  } catch {
    // A map that cannot be read leads nowhere, and ours at least leads to the text.
    return map;
  }
}

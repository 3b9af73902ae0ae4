// Source maps that travel in a comment at the end of the code.
import type { SourceMap } from '../session';

const START = '//# sourceMappingURL=data:';
const COMMENT = /^\/\/# sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,(\S*)\s*$/;

/** The code without its map, and the map if it has one. */
export function splitInlineMap(text: string): { code: string; map?: SourceMap } {
  const start = text.lastIndexOf(START);
  const encoded = start < 0 ? undefined : COMMENT.exec(text.slice(start))?.[1];
  try {
    return encoded ? { code: text.slice(0, start), map: JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMap } : { code: text };
  } catch {
    return { code: text };
  }
}

export const withInlineMap = (code: string, map: object): string =>
  `${code}\n${START}application/json;charset=utf-8;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;

/** A xorshift generator, so that a seed names the same program everywhere. */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  const pick = (items) => items[below(items.length)];
  const some = (items, most) => [...new Set(Array.from({ length: items.length ? 1 + below(most) : 0 }, () => pick(items)))];
  return { chance: (odds) => next() < odds, below, pick, some };
}

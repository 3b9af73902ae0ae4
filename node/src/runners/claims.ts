/**
 * The files that the Jest or Metro adapter has handled in this process. One Babel configuration
 * often serves several hosts, and Decant's Babel plugin in it leaves these files alone.
 */
export const claimed = new Set<string>();

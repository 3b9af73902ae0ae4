package dev.decant.syntax;

import org.jspecify.annotations.Nullable;

/** The distinct words of one file, so that each is copied, hashed and classified only once. */
final class WordTable {
  /** A word and its {@link Token}. */
  static final class Word {
    final String text;
    final int token;
    private final int hash;
    private final @Nullable Word next;

    private Word(String text, int hash, @Nullable Word next) {
      this.text = text;
      this.token = Token.ofWord(text);
      this.hash = hash;
      this.next = next;
    }
  }

  private static final int CHARACTERS_PER_BUCKET = 32;

  /** Words that collide more often are not kept, so that lookups stay quick on any input. */
  private static final int MAX_CHAIN = 16;

  private final String text;
  private final @Nullable Word[] buckets;
  private final int mask;

  WordTable(String text) {
    int size = 32;
    while (size < text.length() / CHARACTERS_PER_BUCKET) {
      size *= 2;
    }
    this.text = text;
    this.buckets = new Word[size];
    this.mask = size - 1;
  }

  Word find(int start, int end, int hash) {
    int bucket = (hash ^ (hash >>> 15)) & mask;
    Word head = buckets[bucket];
    int chain = 0;
    for (Word word = head; word != null; word = word.next) {
      if (word.hash == hash
          && word.text.length() == end - start
          && text.startsWith(word.text, start)) {
        return word;
      }
      chain++;
    }
    Word word = new Word(text.substring(start, end), hash, head);
    if (chain < MAX_CHAIN) {
      buckets[bucket] = word;
    }
    return word;
  }
}

package dev.decant;

import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/** A piece of a file, as it was before any change. Lines and UTF-16 columns count from 1. */
public final class Location {
  /** Lines are counted on demand, since most locations of a large run are never shown. */
  final Place place;

  Location(Place place) {
    this.place = place;
  }

  /** Absolute, with forward slashes. */
  public String path() {
    return place.path();
  }

  public int line() {
    return place.line();
  }

  public int column() {
    return place.column();
  }

  /** The whole of the line on which it starts. */
  public String lineText() {
    return place.source().slice(place.source().lineSpan(place.span().start()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that
        && path().equals(that.path())
        && place.span().equals(that.place.span());
  }

  @Override
  public int hashCode() {
    return 31 * path().hashCode() + place.span().start();
  }

  @Override
  public String toString() {
    return path() + ":" + line() + ":" + column();
  }
}
